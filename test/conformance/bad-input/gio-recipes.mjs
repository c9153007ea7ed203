// How to make the types of GLib, GObject and Gio that `new` cannot. None of them connects to anything.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { GLib, GObject, Gio } from 'node-gio'

const XML = `<node><interface name="a.B"><annotation name="a" value="b"/>
  <method name="M"><arg type="s"/></method><signal name="S"/>
  <property name="P" type="s" access="read"/></interface></node>`

function file() {
  writeFileSync('sample', 'one\ntwo\n')
  return Gio.File.newForPath('sample')
}
const input = () => Gio.MemoryInputStream.newFromBytes('one\ntwo\n')
const output = () => Gio.MemoryOutputStream.newResizable()
const stream = () => Gio.SimpleIOStream.new(input(), output())
const converter = () => Gio.ZlibCompressor.new(Gio.ZlibCompressorFormat.RAW, 1)
const icon = () => Gio.ThemedIcon.new('icon')
const loopback = () => Gio.InetAddress.newLoopback(Gio.SocketFamily.IPV4)
const socket = (family = 'IPV4') =>
  Gio.Socket.new(Gio.SocketFamily[family], Gio.SocketType.STREAM, 0)
const described = () => Gio.DBusNodeInfo.newForXml(XML).interfaces[0]
const connection = () =>
  Gio.DBusConnection.newSync(stream(), null, Gio.DBusConnectionFlags.DELAY_MESSAGE_PROCESSING)
const action = () => Gio.SimpleAction.new('action', null)
const store = () => Gio.ListStore.new(GObject.Object)
function menu() {
  const made = new Gio.Menu()
  made.appendSubmenu('label', new Gio.Menu())
  return made
}
function proxy() {
  const { DO_NOT_LOAD_PROPERTIES, DO_NOT_CONNECT_SIGNALS } = Gio.DBusProxyFlags
  const flags = DO_NOT_LOAD_PROPERTIES | DO_NOT_CONNECT_SIGNALS
  return Gio.DBusProxy.newSync(connection(), flags, null, null, '/a', 'a.B')
}
function keyFile() {
  const made = new GLib.KeyFile()
  const text = '[Desktop Entry]\nType=Application\nName=Sample\nExec=true\n'
  made.loadFromData(text, text.length, 0)
  return made
}
function schemas() {
  const schema = '<schema id="a.b" path="/a/"><key name="a" type="s"><default>""</default></key>'
  writeFileSync('a.gschema.xml', `<schemalist>${schema}</schema></schemalist>`)
  execFileSync('glib-compile-schemas', ['.'])
  return Gio.SettingsSchemaSource.newFromDirectory('.', null, true)
}
const schema = () => schemas().lookup('a.b', false)
function value() {
  const made = new GObject.Value()
  made.init(GObject.TYPE_STRING)
  return made
}

export const GIO_RECIPES = {
  'GLib.Bytes': () => GLib.Bytes.new('bytes'),
  'GLib.Checksum': () => GLib.Checksum.new(GLib.ChecksumType.MD5),
  'GLib.Date': () => GLib.Date.newJulian(730000),
  'GLib.DateTime': () => GLib.DateTime.newFromUnixUtc(0),
  'GLib.IOChannel': () => GLib.IOChannel.newFile(file().getPath(), 'r+'),
  'GLib.KeyFile': keyFile,
  'GLib.MainLoop': () => GLib.MainLoop.new(new GLib.MainContext(), false),
  'GLib.MappedFile': () => GLib.MappedFile.new(file().getPath(), false),
  'GLib.MatchInfo': () => GLib.Regex.new('(a)', 0, 0).match('a', 0)[1],
  'GLib.PatternSpec': () => GLib.PatternSpec.new('a*'),
  'GLib.Regex': () => GLib.Regex.new('(a)', 0, 0),
  'GLib.Source': () => GLib.idleSourceNew(),
  'GLib.String': () => GLib.String.new('text'),
  'GLib.TimeZone': () => GLib.TimeZone.newUtc(),
  'GLib.Uri': () => GLib.Uri.parse('file:///a', 0),
  'GLib.Variant': () => GLib.Variant.newString('text'),
  'GLib.VariantBuilder': () => GLib.VariantBuilder.new(GLib.VariantType.new('as')),
  'GLib.VariantType': () => GLib.VariantType.new('s'),
  'GObject.Binding': () => action().bindProperty('enabled', action(), 'enabled', 0),
  'GObject.ParamSpec': () => GObject.paramSpecBoolean('flag', 'a', 'b', true, 3),
  'GObject.SignalGroup': () => GObject.SignalGroup.new(GObject.Object),
  'GObject.Value': value,
  'GObject.ValueArray': () => GObject.ValueArray.new(0),
  'Gio.Action': action,
  'Gio.ActionGroup': () => new Gio.SimpleActionGroup(),
  'Gio.ActionMap': () => new Gio.SimpleActionGroup(),
  'Gio.AppInfo': () => Gio.AppInfo.createFromCommandline('true', null, 0),
  'Gio.AppInfoMonitor': () => Gio.AppInfoMonitor.get(),
  'Gio.AsyncInitable': connection,
  'Gio.AsyncResult': () => Gio.Task.new(null, null, null),
  'Gio.BufferedInputStream': () => Gio.BufferedInputStream.new(input()),
  'Gio.BufferedOutputStream': () => Gio.BufferedOutputStream.new(output()),
  'Gio.BytesIcon': () => Gio.BytesIcon.new('bytes'),
  'Gio.CharsetConverter': () => Gio.CharsetConverter.new('UTF-8', 'UTF-16'),
  'Gio.Converter': converter,
  'Gio.ConverterInputStream': () => Gio.ConverterInputStream.new(input(), converter()),
  'Gio.ConverterOutputStream': () => Gio.ConverterOutputStream.new(output(), converter()),
  'Gio.DataInputStream': () => Gio.DataInputStream.new(input()),
  'Gio.DataOutputStream': () => Gio.DataOutputStream.new(output()),
  'Gio.DatagramBased': socket,
  'Gio.DBusActionGroup': () => Gio.DBusActionGroup.get(connection(), null, '/a'),
  'Gio.DBusAnnotationInfo': () => described().annotations[0],
  'Gio.DBusConnection': connection,
  'Gio.DBusInterface': proxy,
  'Gio.DBusInterfaceInfo': described,
  'Gio.DBusMenuModel': () => Gio.DBusMenuModel.get(connection(), null, '/a'),
  'Gio.DBusNodeInfo': () => Gio.DBusNodeInfo.newForXml(XML),
  'Gio.DBusObject': () => Gio.DBusObjectSkeleton.new('/a'),
  'Gio.DBusObjectManager': () => Gio.DBusObjectManagerServer.new('/a'),
  'Gio.DBusObjectManagerServer': () => Gio.DBusObjectManagerServer.new('/a'),
  'Gio.DBusObjectProxy': () => Gio.DBusObjectProxy.new(connection(), '/a'),
  'Gio.DBusObjectSkeleton': () => Gio.DBusObjectSkeleton.new('/a'),
  'Gio.DBusProxy': proxy,
  'Gio.DesktopAppInfo': () => Gio.DesktopAppInfo.newFromKeyfile(keyFile()),
  'Gio.DtlsClientConnection': () => Gio.DtlsClientConnection.new(socket(), null),
  'Gio.DtlsConnection': () => Gio.DtlsClientConnection.new(socket(), null),
  'Gio.Emblem': () => Gio.Emblem.new(icon()),
  'Gio.EmblemedIcon': () => Gio.EmblemedIcon.new(icon(), null),
  'Gio.File': file,
  'Gio.FileAttributeMatcher': () => Gio.FileAttributeMatcher.new('standard::*'),
  'Gio.FileDescriptorBased': socket,
  'Gio.FileEnumerator': () => Gio.File.newForPath('.').enumerateChildren('standard::*', 0),
  'Gio.FileIcon': () => Gio.FileIcon.new(file()),
  'Gio.FileInfo': () => file().queryInfo('*', 0),
  'Gio.FileInputStream': () => file().read(),
  'Gio.FileIOStream': () => file().openReadwrite(),
  'Gio.FileMonitor': () => file().monitor(0),
  'Gio.FileOutputStream': () => file().appendTo(0),
  'Gio.FilterInputStream': () => Gio.BufferedInputStream.new(input()),
  'Gio.FilterOutputStream': () => Gio.BufferedOutputStream.new(output()),
  'Gio.Icon': icon,
  'Gio.InetAddress': loopback,
  'Gio.InetAddressMask': () => Gio.InetAddressMask.newFromString('127.0.0.0/8'),
  'Gio.InetSocketAddress': () => Gio.InetSocketAddress.new(loopback(), 0),
  'Gio.Initable': () => Gio.CharsetConverter.new('UTF-8', 'UTF-16'),
  'Gio.InputStream': input,
  'Gio.IOStream': stream,
  'Gio.ListModel': store,
  'Gio.ListStore': store,
  'Gio.LoadableIcon': () => Gio.BytesIcon.new('bytes'),
  'Gio.MemoryOutputStream': output,
  'Gio.MenuAttributeIter': () => menu().iterateItemAttributes(0),
  'Gio.MenuLinkIter': () => menu().iterateItemLinks(0),
  'Gio.MenuModel': menu,
  'Gio.NetworkAddress': () => Gio.NetworkAddress.newLoopback(0),
  'Gio.NetworkService': () => Gio.NetworkService.new('a', 'tcp', 'localhost'),
  'Gio.Notification': () => Gio.Notification.new('title'),
  'Gio.OutputStream': output,
  'Gio.Permission': () => Gio.SimplePermission.new(true),
  'Gio.PollableInputStream': input,
  'Gio.PollableOutputStream': output,
  'Gio.PropertyAction': () => Gio.PropertyAction.new('a', action(), 'enabled'),
  'Gio.ProxyAddress': () => Gio.ProxyAddress.new(loopback(), 0, 'socks', 'localhost', 0),
  'Gio.ProxyResolver': () => new Gio.SimpleProxyResolver(),
  'Gio.RemoteActionGroup': () => Gio.DBusActionGroup.get(connection(), null, '/a'),
  'Gio.Seekable': input,
  'Gio.Settings': () => Gio.Settings.newFull(schema(), Gio.memorySettingsBackendNew(), null),
  'Gio.SettingsBackend': () => Gio.memorySettingsBackendNew(),
  'Gio.SettingsSchema': schema,
  'Gio.SettingsSchemaKey': () => schema().getKey('a'),
  'Gio.SettingsSchemaSource': schemas,
  'Gio.SimpleAction': action,
  'Gio.SimpleAsyncResult': () => new Gio.SimpleAsyncResult(),
  'Gio.SimpleIOStream': stream,
  'Gio.Socket': socket,
  'Gio.SocketAddress': () => Gio.InetSocketAddress.new(loopback(), 0),
  'Gio.SocketConnectable': () => Gio.InetSocketAddress.new(loopback(), 0),
  'Gio.SocketConnection': () => socket().connectionFactoryCreateConnection(),
  'Gio.SocketControlMessage': () => new Gio.UnixFDMessage(),
  'Gio.SrvTarget': () => Gio.SrvTarget.new('localhost', 0, 0, 0),
  'Gio.Subprocess': () => Gio.Subprocess.new(['true'], 0),
  'Gio.Task': () => Gio.Task.new(null, null, null),
  'Gio.TcpConnection': () => socket().connectionFactoryCreateConnection(),
  'Gio.TcpWrapperConnection': () => Gio.TcpWrapperConnection.new(stream(), socket()),
  'Gio.ThemedIcon': icon,
  'Gio.TlsBackend': () => Gio.TlsBackend.getDefault(),
  'Gio.TlsClientConnection': () => Gio.TlsClientConnection.new(stream(), null),
  'Gio.TlsConnection': () => Gio.TlsClientConnection.new(stream(), null),
  'Gio.UnixConnection': () => socket('UNIX').connectionFactoryCreateConnection(),
  'Gio.UnixInputStream': () => Gio.UnixInputStream.new(0, false),
  'Gio.UnixOutputStream': () => Gio.UnixOutputStream.new(GLib.fileOpenTmp(null)[0], true),
  'Gio.UnixSocketAddress': () => Gio.UnixSocketAddress.new('socket'),
  'Gio.Vfs': () => Gio.Vfs.getLocal(),
}
