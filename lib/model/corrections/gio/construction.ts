import { type Row, madeBy } from '../rows'

function needs(types: string, properties: string): Row {
  return [types, { reason: 'C uses these without checking them', needs: properties.split(' ') }]
}

/** What `new` must be given, and where it cannot give a working instance. */
export const construction = (): Row[] => [
  madeBy('it would read no file; use newFromFilename() or new()', 'DesktopAppInfo'),
  needs('FilterInputStream FilterOutputStream', 'base-stream'),
  needs('ConverterInputStream ConverterOutputStream', 'converter'),
  needs('CharsetConverter', 'from-charset to-charset'),
  needs('SimpleIOStream', 'input-stream output-stream'),
  needs('BytesIcon', 'bytes'),
  needs('FileIcon', 'file'),
  needs('ThemedIcon', 'name|names'),
  needs('Emblem', 'icon'),
  needs('EmblemedIcon', 'gicon'),
  needs('PropertyAction', 'name object property-name'),
  needs('Settings', 'schema-id|schema|settings-schema'),
  needs('Subprocess', 'argv'),
  needs('UnixInputStream UnixOutputStream', 'fd'),
  needs('InetAddressMask InetSocketAddress', 'address'),
  needs('UnixSocketAddress', 'path|path-as-array'),
  needs('NetworkAddress', 'hostname'),
  needs('NetworkService', 'service protocol domain'),
  needs('ProxyAddress', 'protocol destination-hostname'),
  needs('ProxyAddressEnumerator', 'connectable|uri'),
  needs('SocketConnection', 'socket'),
  needs('TcpWrapperConnection', 'base-io-stream'),
  needs('DBusProxy', 'g-connection|g-bus-type g-object-path g-interface-name'),
  needs('DBusObjectProxy', 'g-connection g-object-path'),
  needs('DBusObjectManagerClient', 'connection|bus-type object-path'),
  needs('DBusObjectManagerServer', 'object-path'),
  needs('DebugControllerDBus', 'connection'),
  madeBy(
    'use its static get()',
    'AppInfoMonitor UnixMountMonitor VolumeMonitor DBusMenuModel DBusActionGroup',
  ),
  madeBy('use Gio.Vfs.getDefault()', 'Vfs'),
  madeBy('use its static new()', 'Task IOModule'),
  madeBy('use Gio.MemoryOutputStream.newResizable()', 'MemoryOutputStream'),
  madeBy('use Gio.InetAddress.newFromString() or newFromBytes()', 'InetAddress'),
  madeBy('a Gio.File opens one', 'FileEnumerator FileIOStream'),
  madeBy('use its static new() or newForAddress()', 'DBusConnection'),
  madeBy('use its static newFromPem() or newFromFile()', 'TlsCertificate'),
  madeBy('use Gio.TlsClientConnection.new() or Gio.TlsServerConnection.new()', 'TlsConnection'),
  madeBy('use its static newSync()', 'DBusServer'),
  madeBy('a connection makes one for each incoming call', 'DBusMethodInvocation'),
  madeBy(
    'it needs C memory or C functions, which JavaScript cannot give it',
    `SocketAddress NativeSocketAddress SocketControlMessage DBusInterfaceSkeleton
     DBusInterfaceVTable DBusSubtreeVTable NativeVolumeMonitor`,
  ),
]
