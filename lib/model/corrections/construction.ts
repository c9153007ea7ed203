import type { Row } from './correction'

function needs(types: string, properties: string): Row {
  return [types, { reason: 'C uses these without checking them', needs: properties.split(' ') }]
}

function madeBy(advice: string, types: string): Row {
  return [types, { reason: advice, noConstruct: true }]
}

/** What `new` must be given, and where it cannot give a working instance. */
export const CONSTRUCTION: Row[] = [
  needs('Gio.FilterInputStream Gio.FilterOutputStream', 'base-stream'),
  needs('Gio.ConverterInputStream Gio.ConverterOutputStream', 'converter'),
  needs('Gio.CharsetConverter', 'from-charset to-charset'),
  needs('Gio.SimpleIOStream', 'input-stream output-stream'),
  needs('Gio.BytesIcon', 'bytes'),
  needs('Gio.FileIcon', 'file'),
  needs('Gio.ThemedIcon', 'name|names'),
  needs('Gio.Emblem', 'icon'),
  needs('Gio.EmblemedIcon', 'gicon'),
  needs('Gio.PropertyAction', 'name object property-name'),
  needs('Gio.Settings', 'schema-id|schema|settings-schema'),
  needs('Gio.Subprocess', 'argv'),
  needs('Gio.UnixInputStream Gio.UnixOutputStream', 'fd'),
  needs('Gio.InetAddressMask Gio.InetSocketAddress', 'address'),
  needs('Gio.UnixSocketAddress', 'path|path-as-array'),
  needs('Gio.NetworkAddress', 'hostname'),
  needs('Gio.NetworkService', 'service protocol domain'),
  needs('Gio.ProxyAddress', 'protocol destination-hostname'),
  needs('Gio.ProxyAddressEnumerator', 'connectable|uri'),
  needs('Gio.SocketConnection', 'socket'),
  needs('Gio.TcpWrapperConnection', 'base-io-stream'),
  needs('Gio.DBusProxy', 'g-connection|g-bus-type g-object-path g-interface-name'),
  needs('Gio.DBusObjectProxy', 'g-connection g-object-path'),
  needs('Gio.DBusObjectManagerClient', 'connection|bus-type object-path'),
  needs('Gio.DBusObjectManagerServer', 'object-path'),
  needs('Gio.DebugControllerDBus', 'connection'),

  madeBy('use GLib.Variant.pack(type, value)', 'GLib.Variant'),
  madeBy('use bindProperty()', 'GObject.Binding'),
  madeBy(
    'use its static get()',
    'Gio.AppInfoMonitor Gio.UnixMountMonitor Gio.VolumeMonitor Gio.DBusMenuModel Gio.DBusActionGroup',
  ),
  madeBy('use Gio.Vfs.getDefault()', 'Gio.Vfs'),
  madeBy('use its static new()', 'Gio.Task Gio.IOModule'),
  madeBy('use Gio.MemoryOutputStream.newResizable()', 'Gio.MemoryOutputStream'),
  madeBy('use Gio.InetAddress.newFromString() or newFromBytes()', 'Gio.InetAddress'),
  madeBy('a Gio.File opens one', 'Gio.FileEnumerator Gio.FileIOStream'),
  madeBy('use its static new() or newForAddress()', 'Gio.DBusConnection'),
  madeBy('use its static newFromPem() or newFromFile()', 'Gio.TlsCertificate'),
  madeBy('use Gio.TlsClientConnection.new() or Gio.TlsServerConnection.new()', 'Gio.TlsConnection'),
  madeBy('use its static newSync()', 'Gio.DBusServer'),
  madeBy('a connection makes one for each incoming call', 'Gio.DBusMethodInvocation'),
  madeBy(
    'it needs C memory or C functions, which JavaScript cannot give it',
    `Gio.SocketAddress Gio.NativeSocketAddress Gio.SocketControlMessage Gio.DBusInterfaceSkeleton
     Gio.DBusInterfaceVTable Gio.DBusSubtreeVTable Gio.NativeVolumeMonitor GLib.MarkupParser
     GObject.TypeModule GObject.EnumClass GObject.FlagsClass`,
  ),
]
