import type { Row } from './correction'

const reason = 'C calls these without checking that they exist'

function requires(type: string, methods: string): Row {
  return [type, { reason, requires: methods.split(/\s+/) }]
}

function fallbacks(type: string, methods: string): Row {
  return [type, { reason, fallbacks: methods.split(/\s+/) }]
}

/** What a class must have before it can be instantiated, and what it is given if it has not. */
export const IMPLEMENTATIONS: Row[] = [
  fallbacks('Gio.InputStream', 'read_fn'),
  fallbacks('Gio.OutputStream', 'write_fn'),
  fallbacks('Gio.Action', 'get_state_hint change_state'),
  // GLib turns to the plain finish function when there is none "with operation".
  fallbacks('Gio.Drive', 'eject_finish poll_for_media_finish start_finish stop_finish'),
  fallbacks('Gio.Mount', 'eject_finish guess_content_type_finish remount_finish unmount_finish'),
  fallbacks('Gio.Volume', 'eject_finish mount_finish'),
  fallbacks(
    'Gio.File',
    `set_display_name eject_mountable_finish mount_enclosing_volume_finish mount_mountable_finish
     poll_mountable_finish start_mountable_finish stop_mountable_finish unmount_mountable_finish`,
  ),
  fallbacks(
    'Gio.Resolver',
    `lookup_by_name lookup_by_name_async lookup_by_name_with_flags_finish lookup_by_address
     lookup_by_address_async lookup_records lookup_records_async`,
  ),
  fallbacks('Gio.DtlsConnection', 'handshake handshake_async shutdown shutdown_async'),
  fallbacks(
    'Gio.TlsDatabase',
    `verify_chain lookup_certificate_for_handle lookup_certificate_issuer
     lookup_certificates_issued_by`,
  ),
  requires('Gio.DesktopAppInfoLookup', 'get_default_for_uri_scheme'),
  requires(
    'Gio.TlsBackend',
    'get_certificate_type get_client_connection_type get_server_connection_type',
  ),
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
  requires('Gio.IOStream Gio.FileIOStream', 'get_input_stream get_output_stream'),
  requires('Gio.MenuModel', 'is_mutable get_n_items get_item_attributes get_item_links'),
  requires('Gio.FileEnumerator', 'next_file close_fn'),
  requires('Gio.FileMonitor', 'cancel'),
  requires('Gio.FileDescriptorBased', 'get_fd'),
  requires('Gio.Seekable', 'tell can_seek seek can_truncate truncate_fn'),
  requires('Gio.PollableInputStream', 'is_readable create_source'),
  requires('Gio.PollableOutputStream', 'is_writable create_source'),
  requires('Gio.AsyncResult', 'get_source_object'),
  requires('Gio.Icon', 'hash equal'),
  requires('Gio.LoadableIcon', 'load'),
  requires('Gio.ActionGroup', 'list_actions query_action activate_action change_action_state'),
  requires('Gio.RemoteActionGroup', 'activate_action_full change_action_state_full'),
  requires('Gio.MenuAttributeIter Gio.MenuLinkIter', 'get_next'),
  requires('Gio.SocketConnectable', 'enumerate'),
  requires('Gio.SocketAddressEnumerator', 'next'),
  requires('Gio.ProxyResolver', 'is_supported lookup lookup_async'),
  requires('Gio.Proxy', 'connect connect_async supports_hostname'),
  requires('Gio.NetworkMonitor', 'can_reach'),
  requires('Gio.DBusInterface', 'get_info get_object set_object'),
  requires('Gio.DBusObject', 'get_object_path get_interfaces get_interface'),
  requires('Gio.DBusObjectManager', 'get_object_path get_objects get_object get_interface'),
  requires('Gio.SettingsBackend', 'read get_writable write reset'),
  requires(
    'Gio.File',
    `dup hash equal is_native has_uri_scheme get_uri_scheme get_basename get_path get_uri
     get_parse_name get_parent prefix_matches get_relative_path resolve_relative_path
     get_child_for_display_name`,
  ),
  requires(
    'Gio.AppInfo',
    `dup equal get_id get_name get_description get_executable get_icon launch launch_uris
     supports_uris supports_files should_show`,
  ),
  requires(
    'Gio.Drive',
    `get_name get_icon has_volumes get_volumes is_media_removable has_media
     is_media_check_automatic`,
  ),
  requires('Gio.Volume', 'get_name get_icon get_uuid get_drive get_mount'),
  requires(
    'Gio.Mount',
    'get_root get_name get_icon get_uuid get_volume get_drive can_unmount can_eject',
  ),
  requires(
    'Gio.VolumeMonitor',
    'get_connected_drives get_volumes get_mounts get_volume_for_uuid get_mount_for_uuid',
  ),
]
