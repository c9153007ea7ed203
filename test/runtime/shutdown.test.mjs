import assert from 'node:assert/strict'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { usePrivateBus } from '../overrides/gio/menus/private-bus.mjs'
import { compiledSchemas } from '../overrides/gio/settings/compiled-schemas.mjs'
import { rootCa } from '../api/tls/certificates.mjs'
import { DTLS, cleanUp } from '../api/tls/servers.mjs'
import { runCommand, runProgram, startProgram } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'

const DCONF = 'ca.desrt.dconf'
const DCONF_SERVICE = `${DCONF}.service`
const START = `import { Gio, GLib } from 'node-gio'
  const settings = new Gio.Settings({ schemaId: 'org.example.Editor' })`

/** Each way to end, with its status. */
const ENDINGS = {
  'by itself': ['', 0],
  'in process.exit': ['process.exit(7)', 7],
  'in process.reallyExit': ['process.reallyExit(7)', 7],
  'with an uncaught error': ["throw new Error('the end')", 1],
  'with an exit listener that throws': ["process.on('exit', () => { throw new Error('x') })", 1],
  'inside a GLib callback': ['GLib.idleAdd(0, () => process.exit(7))', 7],
  "inside GLib's own loop": [
    'GLib.idleAdd(0, () => process.exit(7)); GLib.MainLoop.new(null, false).runAsync()',
    7,
  ],
  "in C's exit()": [
    `const app = Gio.Application.new(null, Gio.ApplicationFlags.HANDLES_OPEN)
    app.setOptionContextSummary('Summary')
    app.runAsync(['app', '--help'])`,
    0,
  ],
}

describe("shutdown, with none of node-gio's exit listeners", () => {
  const bus = usePrivateBus(() => {
    const services = temporaryFolder()
    copyFileSync(join('/usr/share/dbus-1/services', DCONF_SERVICE), join(services, DCONF_SERVICE))
    return { serviceDirectories: [services] }
  })
  const options = () => ({
    env: { ...bus.env, GSETTINGS_BACKEND: 'dconf', GSETTINGS_SCHEMA_DIR: compiledSchemas() },
  })
  const storedSize = async () =>
    (await runCommand('gsettings', ['get', 'org.example.Editor', 'size'], options())).stdout.trim()
  // dconf sends a write only when the one before it has been answered.
  const writes = (width) =>
    `for (let n = 3; n >= 0; n--) settings.set('size', [${String(width)}, n]);`

  /** Runs a program while dconf is stopped, and goes on with dconf once `isTime` has resolved. */
  async function runWithDconfStopped(source, isTime) {
    const daemon = 'org.freedesktop.DBus'
    const ask = (method, ...args) => bus.gdbus(daemon, '/', `${daemon}.${method}`, DCONF, ...args)
    await ask('StartServiceByName', 'uint32 0')
    const pid = Number(/ (\d+)/.exec(await ask('GetConnectionUnixProcessID'))[1])
    process.kill(pid, 'SIGSTOP')
    const program = startProgram(`${START}; console.log('started'); ${source}`, options())
    try {
      await program.nextLine()
      await isTime(program)
    } finally {
      process.kill(pid, 'SIGCONT')
    }
    return program.exited
  }
  // Nothing shows that a program is waiting. One that does not wait has ended by then.
  const afterAMoment = (program) => Promise.race([program.exited, setTimeout(400)])

  Object.entries(ENDINGS).forEach(([how, [ending, status]], index) => {
    it(`keeps the last settings of a program that ends ${how}`, async () => {
      const source = `${writes(index + 1)} process.removeAllListeners('exit'); ${ending}`
      const { code, signal, stderr } = await runWithDconfStopped(source, afterAMoment)
      assert.deepEqual([code, signal], [status, null], stderr)
      assert.equal(await storedSize(), `(${index + 1}, 0)`)
    })
  })

  it("keeps the settings that the program's own exit listener writes", async () => {
    await runWithDconfStopped(`process.on('exit', () => { ${writes(99)} })`, afterAMoment)
    assert.equal(await storedSize(), '(99, 0)')
  })

  it('gives up on a settings service that stays stopped, and says so', async () => {
    const { code, stderr } = await runWithDconfStopped(writes(98), (program) => program.exited)
    assert.equal(code, 0)
    assert.match(stderr, /^node-gio: the settings service does not answer/)
  })

  // Node turns its loop once more after the listeners, when JavaScript can no longer run.
  const silent = { code: 0, signal: null, stdout: '', stderr: '' }
  const whileExiting = (action) =>
    `process.removeAllListeners('exit').on('exit', () => { ${action} })`

  for (const [what, action] of Object.entries({
    'a source': "GLib.idleAdd(0, () => console.log('late'))",
    // GLib warns if it dispatches this one.
    'a source without a callback': 'GLib.idleSourceNew().attach(null)',
  })) {
    it(`ignores ${what} after JavaScript has ended`, async () => {
      const source = `import { GLib } from 'node-gio'; ${whileExiting(action)}`
      assert.deepEqual(await runProgram(source), silent)
    })
  }

  describe('and a DTLS connection', () => {
    afterEach(cleanUp)

    it('ignores datagrams after JavaScript has ended', async () => {
      const server = await DTLS.listen()
      const program = startProgram(`import { readFileSync } from 'node:fs'
        import { connect } from 'node-gio/dtls'
        globalThis.kept = await connect(${JSON.stringify({ port: server.port, ca: rootCa() })})
        ${whileExiting("console.log('exiting'); readFileSync(0)")}`)
      const peer = await server.accept()
      await program.nextLine()
      // More than the port reads in one turn, so some are left for each of Node's last turns.
      for (let n = 0; n < 200; n++) await peer.send('late')
      program.stdin.end()
      assert.deepEqual(await program.exited, { ...silent, stdout: 'exiting\n' })
    })
  })
})
