import assert from 'node:assert/strict'
import { Gio } from 'node-gio'
import { startTestBus } from 'node-gio/testing'
import { runCommand } from '../../../support/run-program.mjs'

/** Gives the suite a bus: `env` for children, a `connection` of its own, and `gdbus call`. */
export function usePrivateBus(options = () => ({})) {
  const bus = {
    async gdbus(name, path, method, ...args) {
      const call = ['call', '--session', '-d', name, '-o', path, '-m', method, ...args]
      const { code, stdout, stderr } = await runCommand('gdbus', call, { env: bus.env })
      assert.equal(code, 0, stderr)
      return stdout.trim()
    },
  }
  let daemon
  before(async () => {
    daemon = await startTestBus({ setEnvironment: false, ...options() })
    bus.env = { DBUS_SESSION_BUS_ADDRESS: daemon.address }
    const { AUTHENTICATION_CLIENT, MESSAGE_BUS_CONNECTION } = Gio.DBusConnectionFlags
    const flags = AUTHENTICATION_CLIENT | MESSAGE_BUS_CONNECTION
    bus.connection = await Gio.DBusConnection.newForAddress(daemon.address, flags)
  })
  after(async () => {
    await bus.connection.close()
    await daemon.close()
  })
  return bus
}
