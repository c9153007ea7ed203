import Gio from 'gi://Gio'
import { measure } from '../measure/measure.js'

const BenchProxy = Gio.DBusProxy.makeProxyWrapper(`<node><interface name="org.example.Bench">
  <method name="Echo"><arg type="i" direction="in"/><arg type="i" direction="out"/></method>
  <method name="Emit"><arg type="i" direction="in"/></method>
  <signal name="Tick"><arg type="i"/></signal>
</interface></node>`)

function connect(address) {
  const { AUTHENTICATION_CLIENT, MESSAGE_BUS_CONNECTION } = Gio.DBusConnectionFlags
  const flags = AUTHENTICATION_CLIENT | MESSAGE_BUS_CONNECTION
  const bus = Gio.DBusConnection.new_for_address_sync(address, flags, null, null)
  return BenchProxy(bus, 'org.example.Bench', '/bench')
}

await measure({
  call(address, value) {
    const proxy = connect(address)
    return async (count) => {
      let sum = 0
      while (count-- > 0) sum += (await proxy.EchoAsync(Number(value)))[0]
      return sum
    }
  },

  signals(address, signals) {
    const proxy = connect(address)
    let sum = 0
    proxy.connectSignal('Tick', (_proxy, _sender, [value]) => void (sum += value))
    // The reply comes after the last signal.
    return async () => {
      sum = 0
      await proxy.EmitAsync(Number(signals))
      return sum
    }
  },
})
