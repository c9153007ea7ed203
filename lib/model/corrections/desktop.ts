import type { Row } from './correction'

const NULLABLE = { nullable: true }

/** Actions, menus, launching and settings. */
export const DESKTOP: Row[] = [
  [
    'Gio.DesktopAppInfo',
    { reason: 'it would read no file; use newFromFilename() or new()', noConstruct: true },
  ],
  [
    `Gio.MenuAttributeIter.get_next Gio.MenuAttributeIter.virtual_get_next
     Gio.MenuLinkIter.get_next Gio.MenuLinkIter.virtual_get_next`,
    {
      reason: 'at the end there is neither a name nor a value',
      args: { out_name: NULLABLE, out_link: NULLABLE, value: NULLABLE },
    },
  ],
  [
    'Gio.Action.parse_detailed_name Gio.action_parse_detailed_name',
    { reason: 'a name need not have a target', args: { target_value: NULLABLE } },
  ],
  [
    'Gio.ActionGroup.query_action Gio.ActionGroup.virtual_query_action',
    {
      reason: 'an action need not have a parameter or a state',
      args: {
        parameter_type: { nullable: true, transfer: 'none' },
        state_type: { nullable: true, transfer: 'none' },
        state_hint: NULLABLE,
        state: NULLABLE,
      },
    },
  ],
  [
    'Gio.Settings.get_mapped Gio.Settings.bind_with_mapping',
    { reason: 'GLib aborts if the mapping fails; use get() or watch()', refuse: true },
  ],
]
