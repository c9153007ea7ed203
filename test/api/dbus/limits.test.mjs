// A bus with the daemon's built-in limits, which are a system bus's, but for fewer match rules.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { closeSync, openSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { BusClosedError, connectBus, createProxy, exportObject } from 'node-gio/dbus'
import { runProgram, startCommand } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'
import { NAME, PATH, method, signal, xmlOf } from './bus-fixture.mjs'

const XML = xmlOf(
  method('Files', ['ah']) + method('Bytes', ['ay']) + signal('Rang', 'u') + signal('Big', 'ay'),
)

describe("a bus's limits", () => {
  let daemon, address, server, client, exported, proxy, listeners

  beforeEach(async () => {
    const folder = temporaryFolder()
    writeFileSync(
      join(folder, 'conf'),
      `<busconfig><listen>unix:path=${folder}/bus</listen>
        <limit name="max_match_rules_per_connection">2</limit>
        <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/></policy>
      </busconfig>`,
    )
    daemon = startCommand('dbus-daemon', [`--config-file=${folder}/conf`, '--print-address'])
    address = await daemon.nextLine()
    ;[server, client] = [await connectBus(address), await connectBus(address)]
    exported = exportObject(server, PATH, XML, {
      Files: (fds) => fds.forEach((fd) => closeSync(fd)),
      Bytes() {},
    })
    proxy = await createProxy(client, server.getUniqueName(), PATH, NAME)
    listeners = process.listeners('warning')
    process.removeAllListeners('warning')
  })

  afterEach(async () => {
    for (const listener of listeners) process.on('warning', listener)
    await Promise.allSettled([server.close(), client.close()])
    daemon.kill()
    await daemon.exited
  })

  const subscribe = (member) => client.signalSubscribe(null, NAME, member, null, null, 0, () => {})

  it("warns of a refused subscription, also of GDBus's own", async () => {
    for (const member of ['One', 'Two', 'Three']) subscribe(member)
    const [warning] = await once(process, 'warning')
    assert.equal(warning.code, 'NODE_GIO_SUBSCRIPTION_REFUSED')
    assert.match(warning.message, /member='Three'.*not allowed to add more match rules/)
  })

  it('fails the wait for a signal whose subscription is refused, and no other', async () => {
    subscribe('One')
    const rang = proxy.waitFor('Rang')
    await assert.rejects(proxy.waitFor('Big'), {
      remoteName: 'org.freedesktop.DBus.Error.LimitsExceeded',
    })
    exported.emit('Rang', 1)
    assert.deepEqual(await rang, [1])
  })

  const TOO_MUCH = {
    '17 file descriptors': () => {
      const fds = Array.from({ length: 17 }, () => openSync('/dev/null'))
      return proxy.methods.Files(fds).finally(() => fds.forEach((fd) => closeSync(fd)))
    },
    '34000000 bytes': () => proxy.methods.Bytes(Buffer.alloc(34e6)),
  }
  for (const [cause, send] of Object.entries(TOO_MUCH)) {
    it(`names a message with ${cause} as the likely cause of being dropped`, async () => {
      const warned = once(process, 'warning')
      await assert.rejects(send(), (error) => {
        assert.ok(error instanceof BusClosedError, error)
        assert.match(error.message, new RegExp(`probably dropped .* ${cause}`))
        return true
      })
      assert.equal((await warned)[0].code, 'NODE_GIO_BUS_DROPPED')
    })
  }

  it('names no cause if nothing unusual was sent', async () => {
    const waiting = proxy.waitFor('Rang')
    daemon.kill()
    await assert.rejects(waiting, { message: `${NAME}.Rang: the bus connection is closed` })
  })

  it('lets a prompt reader read a burst far past its limit', async () => {
    const events = proxy.events('Rang', { limit: 2 })
    await proxy.methods.Bytes(Buffer.alloc(0))
    for (let n = 0; n < 500; n++) exported.emit('Rang', n)
    let expected = 0
    for await (const [n] of events) {
      assert.equal(n, expected++)
      if (n === 499) break
    }
  })

  it('drops signals and refuses calls while 256 MiB wait, says so, and recovers', async () => {
    // The program blocks, so all that it sends itself has to wait.
    const { stdout, stderr } = await runProgram(`
      import { GLib } from 'node-gio'
      import { connectBus, exportObject } from 'node-gio/dbus'
      const bus = await connectBus(${JSON.stringify(address)}), self = bus.getUniqueName()
      const exported = exportObject(bus, '${PATH}', ${JSON.stringify(XML)}, { Files() {}, Bytes() {} })
      let received = 0
      bus.signalSubscribe(self, null, 'Big', null, null, 0, () => void received++)
      const body = GLib.Variant.pack('(s)', ['a'.repeat(16 << 20)])
      const ping = [self, '${PATH}', 'org.freedesktop.DBus.Peer', 'Ping', null, null, 0, -1]
      try {
        for (;;) {
          bus.emitSignal(self, '${PATH}', '${NAME}', 'Big', body)
          bus.callSync(...ping)
        }
      } catch (error) {
        console.log(error.message)
      }
      bus.emitSignal(self, '${PATH}', '${NAME}', 'Big', body)
      try { bus.callSync(...ping) } catch {}
      await new Promise((go) => GLib.idleAdd(GLib.PRIORITY_LOW, () => void go()))
      await bus.call(...ping)
      console.log(received)
      exported.close()`)
    assert.match(stdout, /LimitsExceeded.*\n16\n$/, stderr)
    assert.equal(stderr.match(/NODE_GIO_EVENTS_DROPPED/g).length, 1)
  })
})
