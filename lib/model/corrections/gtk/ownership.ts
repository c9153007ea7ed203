import { type Row, endsLoans, immortal, pointsToReceiver, refuse } from '../rows'

export const ownership = (): Row[] => [
  endsLoans(`Bitset.add Bitset.add_range Bitset.add_range_closed Bitset.add_rectangle Bitset.remove
     Bitset.remove_all Bitset.remove_range Bitset.remove_range_closed Bitset.remove_rectangle
     Bitset.difference Bitset.intersect Bitset.subtract Bitset.union Bitset.shift_left
     Bitset.shift_right Bitset.splice`),
  pointsToReceiver(`Assistant.get_pages Assistant:pages Notebook.get_pages Notebook:pages
     Stack.get_pages Stack:pages`),
  // These are GTK 3's.
  ['AccelGroup.find', { reason: 'connecting an accelerator moves the result', copiesResult: true }],
  [
    'Menu.popup Settings.install_property_parser',
    {
      reason: 'the function is called again and again',
      args: { func: { scope: 'forever' }, parser: { scope: 'forever' } },
    },
  ],
  refuse(
    'it fills a record that must have been made by TextAttributes.new; read the tags instead',
    'TextIter.get_attributes',
  ),
  ['Builder.connect_signals_full', { reason: 'it only calls the function', misnamed: true }],
  immortal('BindingSet'),
]
