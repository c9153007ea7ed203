import type { Row } from './exception'

function requires(type: string, methods: string): Row {
  return [
    type,
    { reason: 'C calls these without checking that they exist', requires: methods.split(' ') },
  ]
}

/** What a class must have before it can be instantiated. */
export const IMPLEMENTATIONS: Row[] = [
  ['Gio.DBusMethodInvocation', { reason: 'only an incoming call makes one', noConstruct: true }],
  requires('Gio.ListModel', 'get_item_type get_n_items get_item'),
  requires(
    'Gio.Action',
    'get_name get_parameter_type get_state_type get_enabled get_state activate',
  ),
  requires('Gio.ActionMap', 'lookup_action add_action remove_action'),
  requires('Gio.Converter', 'convert reset'),
  requires(
    'Gio.DatagramBased',
    'send_messages receive_messages create_source condition_check condition_wait',
  ),
  requires('Gio.Initable', 'init'),
  requires('Gio.IOStream', 'get_input_stream get_output_stream'),
  requires('Gio.MenuModel', 'is_mutable get_n_items get_item_attributes get_item_links'),
  requires('Gio.FileEnumerator', 'next_file close_fn'),
]
