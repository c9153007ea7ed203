/** The functions that would do lasting harm if they ran without free file descriptors. */
import type { Row } from '../rows'

export const descriptors = (): Row[] => [
  [
    'Cancellable.get_fd Cancellable.make_pollfd',
    { reason: 'it keeps a descriptor, and cannot fail', needsDescriptors: 'always' },
  ],
  [
    'Application.register',
    { reason: 'it takes a bus that it cannot connect to for none', needsDescriptors: 'always' },
  ],
  [
    `TlsClientConnection.new TlsServerConnection.new DtlsClientConnection.new
     DtlsServerConnection.new TlsFileDatabase.new tls_client_connection_new
     tls_server_connection_new dtls_client_connection_new dtls_server_connection_new
     tls_file_database_new`,
    { reason: 'it reads the CAs, and does not say why it could not', needsDescriptors: 'always' },
  ],
  [
    `AppInfo.get_all AppInfo.get_all_for_type AppInfo.get_default_for_type
     AppInfo.get_default_for_uri_scheme AppInfo.get_recommended_for_type
     AppInfo.get_fallback_for_type DesktopAppInfo.new DesktopAppInfo.new_from_filename
     DesktopAppInfo.search`,
    { reason: 'it takes a file that it cannot open for missing', needsDescriptors: 'always' },
  ],
  [
    `File.new_for_path File.new_for_uri File.new_for_commandline_arg File.parse_name
     File.new_for_commandline_arg_and_cwd File.new_build_filenamev File.new_tmp
     File.new_tmp_async File.new_tmp_dir_async file_new_for_path file_new_for_uri
     file_new_for_commandline_arg file_parse_name Vfs.get_default Vfs.get_local
     TlsBackend.get_default ProxyResolver.get_default NetworkMonitor.get_default
     MemoryMonitor.dup_default PowerProfileMonitor.dup_default VolumeMonitor.get
     Settings.new Settings.new_full Settings.new_with_path Settings.sync
     SettingsBackend.get_default keyfile_settings_backend_new memory_settings_backend_new
     null_settings_backend_new Application.send_notification Application.withdraw_notification
     SocketClient.connect SocketClient.connect_async SocketClient.connect_to_host
     SocketClient.connect_to_host_async SocketClient.connect_to_service
     SocketClient.connect_to_service_async SocketClient.connect_to_uri
     SocketClient.connect_to_uri_async`,
    {
      reason: 'Gio looks for its modules once, and keeps a fallback if it cannot open them',
      needsDescriptors: 'first',
    },
  ],
  [
    `SettingsSchemaSource.get_default File.monitor File.monitor_file File.monitor_directory
     TlsBackend.get_default_database AppInfoMonitor.get UnixMountMonitor.get content_type_guess`,
    {
      reason: 'Gio opens its source once, and remembers a failure as if there were none',
      needsDescriptors: 'first',
    },
  ],
]
