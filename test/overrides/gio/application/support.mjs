// Applications as real processes, on a private bus.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { startTestBus } from 'node-gio/testing'
import { runCommand, startCommand, startProgram } from '../../../support/run-program.mjs'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'

let count = 0

/** An id that no other test uses. */
export function newId() {
  return `org.example.App${++count}`
}

export function objectPath(id) {
  return `/${id.replaceAll('.', '/')}`
}

/** Gives the suite a session bus, which only its child processes see. */
export function useBus(options = {}) {
  let bus
  before(async function () {
    bus = await startTestBus({ ...options, setEnvironment: false })
    // After the suite's own hooks, since losing the bus ends its applications.
    this.test.parent.afterAll(() => bus.close())
  })
  const on = (more = {}) => ({
    ...more,
    env: { DBUS_SESSION_BUS_ADDRESS: bus.address, ...more.env },
  })
  return {
    on,
    start: (source, more) => startProgram(source, on(more)),
    run: (source, more) => startProgram(source, on({ input: '', ...more })).exited,
    command: (command, args, more) => runCommand(command, args, on(more)),
    gjs(source, args = [], more = {}) {
      const file = join(temporaryFolder(), 'program.js')
      writeFileSync(file, `const { Gio, GLib } = imports.gi\n${source}`)
      return startCommand('gjs', [file, ...args], on(more))
    },
  }
}

const IMPORTS = `
  import { once } from 'node:events'
  import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises'
  import { Gio, GLib, registerClass } from 'node-gio'
  const log = console.log
  const forever = new Promise(() => {})
  /** Resolves when the test writes to stdin. */
  const cue = async () => { await once(process.stdin.resume(), 'data'); process.stdin.pause() }
`

/**
 * A program whose `app` is run after `body`. `methods` are those of a subclass. With `serve`, the
 * primary prints "ready" and stays until SIGTERM.
 */
export function application(body, { id = newId(), flags = [], methods, serve } = {}) {
  const klass = methods
    ? `registerClass(class App extends Gio.Application { ${methods} })`
    : 'Gio.Application'
  const serving = `
    app.on('startup', () => {
      app.hold()
      process.on('SIGTERM', () => app.quit())
      log('ready')
    })`
  return `${IMPORTS}
    const app = new (${klass})({
      applicationId: '${id}',
      flags: ${[0, ...flags.map((flag) => `Gio.ApplicationFlags.${flag}`)].join(' | ')},
    })
    ${serve ? serving : ''}
    ${body}
    process.exitCode = await app.runAsync()`
}

/** A program with the usual imports. */
export function program(body) {
  return `${IMPORTS}\n${body}`
}

/** Asserts that a process ended by itself, with this output and nothing on stderr. */
export function assertEnded(result, lines, code = 0) {
  const stdout = lines.map((line) => `${line}\n`).join('')
  assert.deepEqual(result, { code, signal: null, stdout, stderr: '' })
}

export async function ready(child) {
  assert.equal(await child.nextLine(), 'ready')
  return child
}

/** Ends a serving primary, which must have had nothing to complain of. */
export async function stop(primary) {
  primary.kill('SIGTERM')
  const { code, signal, stderr } = await primary.exited
  assert.deepEqual({ code, signal, stderr }, { code: 0, signal: null, stderr: '' })
}
