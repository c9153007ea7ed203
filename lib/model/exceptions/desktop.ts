import type { Row } from './exception'

const NULLABLE = { nullable: true }

/** Actions, menus, launching and settings. */
export const DESKTOP: Row[] = [
  [
    'Gio.DBusMenuModel Gio.DBusActionGroup',
    { reason: 'it needs a peer; use get(connection, busName, objectPath)', noConstruct: true },
  ],
  [
    'Gio.DesktopAppInfo',
    { reason: 'it would read no file; use newFromFilename() or new()', noConstruct: true },
  ],
  [
    'Gio.SettingsBackend',
    { reason: 'its methods for writing cannot be overridden in JavaScript', noConstruct: true },
  ],
  [
    'Gio.ActionGroup',
    {
      reason: 'C calls these without checking that they exist',
      requires: ['list_actions', 'query_action', 'activate_action', 'change_action_state'],
    },
  ],
  [
    'Gio.AppInfo',
    {
      reason: 'C calls these without checking that they exist',
      requires: `dup equal get_id get_name get_description get_executable get_icon launch
        launch_uris supports_files supports_uris should_show`.split(/\s+/),
    },
  ],
  [
    'Gio.MenuAttributeIter Gio.MenuLinkIter',
    { reason: 'C calls this without checking that it exists', requires: ['get_next'] },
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
