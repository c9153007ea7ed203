import assert from 'node:assert/strict'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { runProgram, startProgram } from '../../../support/run-program.mjs'

const SERVICE = `
  import { GLib, Gio } from 'node-gio'
  function start() {
    const service = new Gio.SocketService()
    const any = Gio.InetSocketAddress.newFromString('127.0.0.1', 0)
    const [, address] = service.addAddress(any, Gio.SocketType.STREAM, Gio.SocketProtocol.TCP)
    return [service, address.getPort()]
  }`

describe('Gio.SocketService', () => {
  for (const ending of ['service.stop()', 'service.active = false', 'service.close()']) {
    it(`holds the process, and itself, until ${ending}`, async () => {
      const program = startProgram(`${SERVICE}
        {
          const [service, port] = start()
          service.stop()
          service.start()
          service.on('incoming', (connection) => {
            connection.getOutputStream().writeAll('served')
            connection.close()
            ${ending}
            return true
          })
          globalThis.port = port
        }
        // Gio drops a client that comes before it has dealt with the stop.
        GLib.idleAdd(GLib.PRIORITY_LOW, () => {
          gc()
          console.log(port)
        })`)
      const port = Number(await program.nextLine())
      assert.equal(await text(connect(port, '127.0.0.1')), 'served')
      const { code, stderr } = await program.exited
      assert.deepEqual([code, stderr], [0, ''])
    })
  }

  it('stays stopped once it is closed', async () => {
    const { code, stdout, stderr } = await runProgram(`${SERVICE}
      for (const service of [start()[0], new Gio.SocketService()]) {
        service.close()
        service.start()
        await new Promise((resolve) => GLib.idleAdd(GLib.PRIORITY_LOW, resolve))
        console.log(service.isActive())
      }`)
    assert.deepEqual([code, stdout, stderr], [0, 'false\nfalse\n', ''])
  })

  it('does not hold the process without a socket', async () => {
    const { code } = await runProgram(`${SERVICE}\nnew Gio.SocketService().start()`)
    assert.equal(code, 0)
  })
})
