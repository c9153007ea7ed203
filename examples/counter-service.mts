// A small D-Bus service. Start it, and then:
//
//   gdbus call -e -d org.example.Counter -o /org/example/Counter -m org.example.Counter.Add 5
import { type DBusCall, DBusError, exportObject, ownName, sessionBus } from 'node-gio/dbus'

const XML = `
<node>
  <interface name="org.example.Counter">
    <method name="Add">
      <arg name="amount" type="u" direction="in"/>
      <arg name="total" type="t" direction="out"/>
    </method>
    <method name="Quit"/>
    <property name="Total" type="t" access="read"/>
    <signal name="Added">
      <arg name="amount" type="u"/>
      <arg name="process" type="u"/>
    </signal>
  </interface>
</node>`

class Counter {
  Total = 0n

  async Add(amount: number, call: DBusCall): Promise<bigint> {
    if (amount === 0) throw new DBusError('org.example.Counter.Error.Zero', 'Add at least 1')
    const { pid } = await call.credentials()
    exported.set('Total', this.Total + BigInt(amount))
    exported.emit('Added', amount, pid)
    return this.Total
  }

  /** With the object and the name gone, nothing keeps the process running. */
  async Quit(): Promise<void> {
    exported.close()
    await name.close()
  }
}

const bus = await sessionBus()
const exported = exportObject(bus, '/org/example/Counter', XML, new Counter())
const name = await ownName(bus, 'org.example.Counter')
console.log('Serving org.example.Counter')
