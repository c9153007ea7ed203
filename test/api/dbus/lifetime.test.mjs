import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { createProxy } from 'node-gio/dbus'
import { runProgram, startProgram } from '../../support/run-program.mjs'
import { NAME, PATH, method, signal, useBus, xmlOf } from './bus-fixture.mjs'

const DAEMON = 'org.freedesktop.DBus'
const XML = xmlOf(method('Run') + signal('Tick', 'ay'))
const PRELUDE = `
  import { GLib, Gio } from 'node-gio'
  import * as dbus from 'node-gio/dbus'
  const [NAME, PATH, XML] = ${JSON.stringify([NAME, PATH, XML])}
  const [info] = Gio.DBusNodeInfo.newForXml(XML).interfaces
  const bus = await dbus.sessionBus()
`

/** Each makes something that holds the process, and gives the function that releases it. */
const HOLDERS = {
  exportObject: `const it = dbus.exportObject(bus, PATH, XML, { Run() {} }); return () => it.close()`,
  ownName: `const it = await dbus.ownName(bus, NAME); return () => it.close()`,
  'watchName with keepAlive': `return dbus.watchName(bus, NAME, () => {}, { keepAlive: true }).close`,
  registerObject: `const id = bus.registerObject(PATH, info); return () => bus.unregisterObject(id)`,
  exportMenuModel: `const id = bus.exportMenuModel(PATH, new Gio.Menu()); return () => bus.unexportMenuModel(id)`,
  exportActionGroup: `const id = bus.exportActionGroup(PATH, new Gio.SimpleActionGroup()); return () => bus.unexportActionGroup(id)`,
  busOwnNameOnConnection: `const id = Gio.busOwnNameOnConnection(bus, NAME, 0); return () => Gio.busUnownName(id)`,
  busOwnName: `let id; await new Promise((owned) => (id = Gio.busOwnName(Gio.BusType.SESSION, NAME, 0, null, owned)))
    return () => Gio.busUnownName(id)`,
}

describe('the life of a process that uses D-Bus', () => {
  const bus = useBus()

  it('is not prolonged by a bus, a proxy, a handler or a watch', async () => {
    await bus.serve(signal('Tick'))
    const { code, stdout } = await runProgram(`${PRELUDE}
      await Gio.busGet(Gio.BusType.SESSION)
      const proxy = await dbus.createProxy(bus, NAME, PATH, NAME)
      proxy.on('Tick', () => {})
      dbus.watchName(bus, NAME, console.log)`)
    assert.deepEqual([code, stdout], [0, `${bus.server.getUniqueName()}\n`])
  })

  it('lasts until an exported object or an owned name is released', async () => {
    // The timer holds nothing, so it fires only if something else does.
    const steps = Object.entries(HOLDERS).map(
      ([name, source]) => `{
        const release = await (async () => { ${source} })()
        await new Promise((resolve) => setTimeout(resolve, 30).unref())
        console.log(${JSON.stringify(name)})
        await release()
      }`,
    )
    const { code, stdout, stderr } = await runProgram(PRELUDE + steps.join('\n'))
    assert.deepEqual(stdout.trim().split('\n'), Object.keys(HOLDERS), stderr)
    assert.equal(code, 0)
  })

  it('goes on when the bus is lost, and is then held by nothing', async () => {
    const program = startProgram(`${PRELUDE}
      dbus.exportObject(bus, PATH, XML, { Run() {} })
      Gio.busOwnNameOnConnection(bus, 'org.example.Other', 0)
      const name = await dbus.ownName(bus, NAME)
      console.log('ready')
      console.log(await name.lost)`)
    await program.nextLine()
    await bus.testBus.close()
    const { code, stdout, stderr } = await program.exited
    assert.deepEqual([code, stdout, stderr], [0, 'ready\ndisconnected\n', ''])
  })

  it('ends when a name cannot be owned for want of a bus', async () => {
    const { code, stdout } = await runProgram(`import { Gio } from 'node-gio'
      Gio.busOwnName(Gio.BusType.SYSTEM, 'a.b', 0, null, null, (...args) => console.log(...args))`)
    assert.deepEqual([code, stdout], [0, 'null a.b\n'])
  })

  for (const [how, ending] of [
    ['by itself', 'send()'],
    ['by process.exit()', 'send(); process.exit()'],
    ['by an uncaught error', 'send(); throw new Error("end")'],
    ['after an exit listener', 'process.on("exit", send)'],
  ]) {
    it(`ends ${how} only when its messages are out`, async () => {
      let count = 0
      bus.client.signalSubscribe(null, NAME, 'Tick', PATH, null, 0, () => count++)
      const gone = new Promise((resolve) =>
        bus.client.signalSubscribe(null, null, 'NameOwnerChanged', null, null, 0, (...args) => {
          if (args[5].deepUnpack()[2] === '') resolve()
        }),
      )
      await bus.settle(bus.client)
      const daemon = await createProxy(bus.client, DAEMON, '/', DAEMON)
      const pid = await daemon.methods.GetConnectionUnixProcessID(DAEMON)
      // With the daemon stopped, the messages are still queued when the program begins to end.
      const program = startProgram(`${PRELUDE}
        const body = GLib.Variant.pack('(ay)', [Buffer.alloc(50_000)])
        function send() {
          process.kill(${pid}, 'SIGSTOP')
          for (let n = 0; n < 100; n++) bus.emitSignal(null, PATH, NAME, 'Tick', body)
          console.log('sent')
        }
        ${ending}`)
      await program.nextLine()
      await Promise.race([program.exited, setTimeout(300)])
      process.kill(pid, 'SIGCONT')
      await gone
      assert.equal(count, 100)
    })
  }

  it('goes on to the next handler after one has thrown, and reports the error', async () => {
    const { stdout } = await runProgram(`${PRELUDE}
      process.on('uncaughtException', (error) => console.log(error.message))
      const exported = dbus.exportObject(bus, PATH, XML, { Run: () => exported.emit('Tick', '') })
      const proxy = await dbus.createProxy(bus, bus.getUniqueName(), PATH, NAME)
      proxy.on('Tick', () => { throw new Error('first') })
      proxy.on('Tick', () => console.log('second'))
      await proxy.methods.Run()
      exported.close()`)
    assert.equal(stdout, 'second\nfirst\n')
  })

  it('answers a call whose registerObject handler throws, and reports the error', async () => {
    const program = startProgram(`${PRELUDE}
      bus.registerObject(PATH, info, () => { throw new Error('a bug') })
      await dbus.ownName(bus, NAME)
      console.log('ready')`)
    await program.nextLine()
    const proxy = await createProxy(bus.client, NAME, PATH, NAME)
    await assert.rejects(proxy.methods.Run(), { codeName: 'FAILED', message: 'The method failed' })
    assert.match((await program.exited).stderr, /a bug/)
  })
})
