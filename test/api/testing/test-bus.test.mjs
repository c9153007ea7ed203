import assert from 'node:assert/strict'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { connectBus, createProxy, sessionBus } from 'node-gio/dbus'
import { startTestBus } from 'node-gio/testing'
import {
  runCommand,
  runProgram,
  startProgram,
  temporaryProject,
} from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

const DAEMON = 'org.freedesktop.DBus'
const daemonOf = (bus) => createProxy(bus, DAEMON, '/', DAEMON)
const folderOf = ({ address }) => dirname(/path=([^,]+)/.exec(address)[1])

function isRunning(pid) {
  try {
    return !/\) [ZX]/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

/** No event tells of the end of a process that is not a child. */
async function eventually(condition) {
  for (const end = Date.now() + 30_000; !condition(); await setTimeout(10))
    assert.ok(Date.now() < end, `still false: ${condition}`)
}

describe('startTestBus', () => {
  it('is the session bus of the process and its children, until it is closed', async () => {
    const before = process.env.DBUS_SESSION_BUS_ADDRESS
    const testBus = await startTestBus()
    const daemon = await daemonOf(await sessionBus())
    const pid = await daemon.methods.GetConnectionUnixProcessID(DAEMON)
    const child = await runCommand('dbus-send', [
      '--print-reply',
      `--dest=${DAEMON}`,
      '/',
      `${DAEMON}.GetId`,
    ])
    assert.ok(child.stdout.includes(await daemon.methods.GetId()))
    assert.deepEqual(await daemon.methods.ListActivatableNames(), [DAEMON])

    await Promise.all([testBus.close(), testBus[Symbol.asyncDispose]()])
    assert.equal(isRunning(pid), false)
    assert.equal(existsSync(folderOf(testBus)), false)
    assert.equal(process.env.DBUS_SESSION_BUS_ADDRESS, before)
  })

  it('can run several buses, closed in any order', async () => {
    const before = process.env.DBUS_SESSION_BUS_ADDRESS
    const [first, second] = [await startTestBus(), await startTestBus()]
    const apart = await startTestBus({ setEnvironment: false })
    await first.close()
    assert.equal(process.env.DBUS_SESSION_BUS_ADDRESS, second.address)
    await second.close()
    assert.equal(process.env.DBUS_SESSION_BUS_ADDRESS, before)
    await (await connectBus(apart.address)).close()
    await apart.close()
  })

  it('starts services from the given folders, and ends them with the bus', async () => {
    const project = temporaryProject()
    const folder = join(project, 'a <b> & c')
    mkdirSync(folder)
    writeFileSync(
      join(project, 'service.mjs'),
      `import { ownName, sessionBus } from 'node-gio/dbus'
       await ownName(await sessionBus(), 'org.example.Lazy')
       setInterval(() => {}, 1000)`,
    )
    writeFileSync(
      join(folder, 'org.example.Lazy.service'),
      `[D-BUS Service]\nName=org.example.Lazy\nExec=${process.execPath} ${project}/service.mjs\n`,
    )
    const testBus = await startTestBus({ serviceDirectories: [folder] })
    let pid
    try {
      const bus = await sessionBus()
      const peer = [
        'org.example.Lazy',
        '/',
        {
          name: 'org.freedesktop.DBus.Peer',
          xml: '<interface name="org.freedesktop.DBus.Peer"><method name="Ping"/></interface>',
        },
      ]
      const { Ping } = (await createProxy(bus, ...peer)).methods
      await assert.rejects(Ping({ autoStart: false }), { name: 'DBusError' })
      await Ping({ timeout: Infinity })
      pid = await (await daemonOf(bus)).methods.GetConnectionUnixProcessID('org.example.Lazy')
      assert.equal(isRunning(pid), true)
    } finally {
      await testBus.close()
    }
    await eventually(() => !isRunning(pid))
  })

  for (const [how, ending] of [
    ['ends without closing it', ''],
    ['is killed', "process.kill(process.pid, 'SIGKILL')"],
  ]) {
    it(`leaves nothing behind when the process ${how}`, async () => {
      const program = startProgram(`
        import { createProxy, sessionBus } from 'node-gio/dbus'
        import { startTestBus } from 'node-gio/testing'
        const { address } = await startTestBus()
        const daemon = await createProxy(await sessionBus(), '${DAEMON}', '/', '${DAEMON}')
        const pid = await daemon.methods.GetConnectionUnixProcessID('${DAEMON}')
        console.log(JSON.stringify({ address, pid }))
        ${ending}`)
      const testBus = JSON.parse((await program.exited).stdout)
      await eventually(() => !isRunning(testBus.pid) && !existsSync(folderOf(testBus)))
    })
  }

  it("does not end a process that has used Gio's shared connection", async () => {
    const { code, signal, stdout } = await runProgram(`
      import { Gio, waitForSignal } from 'node-gio'
      import { startTestBus } from 'node-gio/testing'
      const testBus = await startTestBus()
      const bus = await Gio.busGet(Gio.BusType.SESSION)
      await Promise.all([waitForSignal(bus, 'closed'), testBus.close()])
      console.log('alive')`)
    assert.deepEqual([code, signal, stdout], [0, null, 'alive\n'])
  })

  it('works in a temporary folder with a long or odd name', async () => {
    const TMPDIR = join(temporaryFolder(), `a b;c,${'d'.repeat(120)}`)
    mkdirSync(TMPDIR)
    const { code, stderr } = await runProgram(
      `import { sessionBus } from 'node-gio/dbus'
       import { startTestBus } from 'node-gio/testing'
       const testBus = await startTestBus()
       await sessionBus()
       await testBus.close()`,
      { env: { TMPDIR } },
    )
    assert.equal(code, 0, stderr)
  })

  it('says what is wrong with its options, or that the daemon is missing', async () => {
    await assert.rejects(startTestBus({ serviceDirectories: '/' }), /must be an array/)
    await assert.rejects(startTestBus({ serviceDirectories: ['/no/such'] }), /folder that exists/)
    await assert.rejects(startTestBus({ serviceDirs: [] }), /it has serviceDirectories/)
    const { stderr } = await runProgram(`
      import { startTestBus } from 'node-gio/testing'
      process.env.PATH = ${JSON.stringify(temporaryFolder())}
      await startTestBus()`)
    assert.match(stderr, /dbus-daemon did not start; is its package/)
  })
})
