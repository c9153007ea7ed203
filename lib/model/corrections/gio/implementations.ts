import { type Row } from '../rows'

const reason = 'C calls these without checking that they exist'

function requires(type: string, methods: string): Row {
  return [type, { reason, requires: methods.split(/\s+/) }]
}

function fallbacks(type: string, methods: string): Row {
  return [type, { reason, fallbacks: methods.split(/\s+/) }]
}

/** The virtual methods that a subclass must have, and those that get a fallback. */
export const implementations = (): Row[] => [
  fallbacks('InputStream', 'read_fn'),
  fallbacks('OutputStream', 'write_fn'),
  fallbacks('Action', 'get_state_hint change_state'),
  // GLib turns to the plain finish function when there is none "with operation".
  fallbacks('Drive', 'eject_finish poll_for_media_finish start_finish stop_finish'),
  fallbacks('Mount', 'eject_finish guess_content_type_finish remount_finish unmount_finish'),
  fallbacks('Volume', 'eject_finish mount_finish'),
  fallbacks(
    'File',
    `set_display_name eject_mountable_finish mount_enclosing_volume_finish mount_mountable_finish
     poll_mountable_finish start_mountable_finish stop_mountable_finish unmount_mountable_finish`,
  ),
  fallbacks(
    'Resolver',
    `lookup_by_name lookup_by_name_async lookup_by_name_with_flags_finish lookup_by_address
     lookup_by_address_async lookup_records lookup_records_async`,
  ),
  fallbacks('DtlsConnection', 'handshake handshake_async shutdown shutdown_async'),
  fallbacks(
    'TlsDatabase',
    `verify_chain lookup_certificate_for_handle lookup_certificate_issuer
     lookup_certificates_issued_by`,
  ),
  requires('DesktopAppInfoLookup', 'get_default_for_uri_scheme'),
  requires(
    'TlsBackend',
    'get_certificate_type get_client_connection_type get_server_connection_type',
  ),
  requires('ListModel', 'get_item_type get_n_items get_item'),
  requires('Action', 'get_name get_parameter_type get_state_type get_enabled get_state activate'),
  requires('ActionMap', 'lookup_action add_action remove_action'),
  requires('Converter', 'convert reset'),
  requires(
    'DatagramBased',
    'send_messages receive_messages create_source condition_check condition_wait',
  ),
  requires('Initable', 'init'),
  requires('IOStream FileIOStream', 'get_input_stream get_output_stream'),
  requires('MenuModel', 'is_mutable get_n_items get_item_attributes get_item_links'),
  requires('FileEnumerator', 'next_file close_fn'),
  requires('FileMonitor', 'cancel'),
  requires('FileDescriptorBased', 'get_fd'),
  requires('Seekable', 'tell can_seek seek can_truncate truncate_fn'),
  requires('PollableInputStream', 'is_readable create_source'),
  requires('PollableOutputStream', 'is_writable create_source'),
  requires('AsyncResult', 'get_source_object'),
  requires('Icon', 'hash equal'),
  requires('LoadableIcon', 'load'),
  requires('ActionGroup', 'list_actions query_action activate_action change_action_state'),
  requires('RemoteActionGroup', 'activate_action_full change_action_state_full'),
  requires('MenuAttributeIter MenuLinkIter', 'get_next'),
  requires('SocketConnectable', 'enumerate'),
  requires('SocketAddressEnumerator', 'next'),
  requires('ProxyResolver', 'is_supported lookup lookup_async'),
  requires('Proxy', 'connect connect_async supports_hostname'),
  requires('NetworkMonitor', 'can_reach'),
  requires('DBusInterface', 'get_info get_object set_object'),
  requires('DBusObject', 'get_object_path get_interfaces get_interface'),
  requires('DBusObjectManager', 'get_object_path get_objects get_object get_interface'),
  requires('SettingsBackend', 'read get_writable write reset'),
  requires(
    'File',
    `dup hash equal is_native has_uri_scheme get_uri_scheme get_basename get_path get_uri
     get_parse_name get_parent prefix_matches get_relative_path resolve_relative_path
     get_child_for_display_name`,
  ),
  requires(
    'AppInfo',
    `dup equal get_id get_name get_description get_executable get_icon launch launch_uris
     supports_uris supports_files should_show`,
  ),
  requires(
    'Drive',
    `get_name get_icon has_volumes get_volumes is_media_removable has_media
     is_media_check_automatic`,
  ),
  requires('Volume', 'get_name get_icon get_uuid get_drive get_mount'),
  requires(
    'Mount',
    'get_root get_name get_icon get_uuid get_volume get_drive can_unmount can_eject',
  ),
  requires(
    'VolumeMonitor',
    'get_connected_drives get_volumes get_mounts get_volume_for_uuid get_mount_for_uuid',
  ),
]
