import { type Row, endsLoans, immortal, madeBy, refuse, requestsLength } from '../rows'

export const ownership = (): Row[] => [
  ['MapInfo Memory', { reason: 'C trusts its fields', readOnly: true }],
  ['MiniObject', { reason: 'C trusts its fields', readOnly: { except: ['flags'] } }],
  madeBy('use a function that returns one', 'MiniObject'),
  endsLoans('Buffer.foreach_meta'),
  ['Buffer.remove_meta', { reason: 'it frees the meta', endsLoans: 'argument' }],
  immortal('DebugCategory FormatDefinition MetaInfo'),
  ['Iterator', { reason: 'it holds a reference to what it goes through', misnamed: true }],
  ['Iterator.push', { reason: 'it frees the other one', args: { other: { transfer: 'full' } } }],
  [
    'Allocator.register',
    { reason: 'some versions keep the name', args: { name: { transfer: 'full' } } },
  ],
  requestsLength('TypeFind.peek', 'size'),
  refuse('it frees its receiver, and passes raw pointers to the function', 'Iterator.filter'),
  refuse(
    'memory is managed by the garbage collector',
    `MiniObject.take MiniObject.replace MiniObject.add_parent MiniObject.remove_parent
     mini_object_take mini_object_replace`,
  ),
]
