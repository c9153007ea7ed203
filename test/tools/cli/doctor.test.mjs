import assert from 'node:assert/strict'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { damagedInstall, needAbsentLibrary } from '../../support/damaged-install.mjs'
import { projectRoot, runCommand, runFile } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

const COMMAND = 'dist/cli/main.js'

function doctor(args, { install = projectRoot, env } = {}) {
  return runFile(join(install, COMMAND), { args: ['doctor', ...args], env })
}

/** The exit status, `ok`, and each check under its name. */
async function diagnose(args, options) {
  const { code, stdout } = await doctor(['--json', ...args], options)
  const { ok, checks } = JSON.parse(stdout)
  return { code, ok, ...Object.fromEntries(checks.map((check) => [check.name, check])) }
}

describe('node-gio doctor', () => {
  it('passes every check on a complete machine, with the real version of GLib', async () => {
    const command = [process.execPath, join(projectRoot, COMMAND), 'doctor']
    const { code, stdout } = await runCommand('dbus-run-session', command)
    const glib = (await runCommand('pkg-config', ['--modversion', 'glib-2.0'])).stdout

    assert.equal(code, 0)
    assert.equal(stdout.match(/^ok /gm).length, 8, stdout)
    assert.equal(/^ok +GLib +(.*\n)/m.exec(stdout)[1], glib)
  })

  it('only warns about TLS, DTLS and the bus, with a fix for each package manager', async () => {
    const env = { GIO_USE_TLS: 'dummy', DBUS_SESSION_BUS_ADDRESS: undefined }
    const { code, stdout } = await doctor([], { env })

    assert.equal(code, 0)
    assert.equal(stdout.match(/^warning /gm).length, 3, stdout)
    assert.match(
      stdout,
      /apt install glib-networking\n.*dnf install glib-net.*\n.*pacman .*glib-net/,
    )
    assert.match(stdout, /DBUS_SESSION_BUS_ADDRESS is not set/)
  })

  it('fails for an optional part that --require names', async () => {
    const report = await diagnose(['--require', 'tls,session-bus'])
    assert.deepEqual([report.code, report.ok], [1, false])
    assert.equal(report.tls.status, 'ok')
    assert.equal(report['session-bus'].status, 'failed')
    assert.equal(report['session-bus'].fix.apt, 'sudo apt install dbus-daemon')
  })

  it('gives up on a bus that never answers', async () => {
    const path = join(temporaryFolder(), 'bus')
    const server = createServer((socket) => socket.resume().on('error', () => {})).listen(path)
    await once(server, 'listening')
    const env = { DBUS_SESSION_BUS_ADDRESS: `unix:path=${path}` }
    const report = await diagnose(['--timeout', '5'], { env }).finally(() => server.close())
    assert.match(report['session-bus'].detail, /no answer within 5 s/)
  })

  it('reports both addons when neither is built, and skips what needs them', async () => {
    const install = damagedInstall({ addon: () => null, nodeGtkIsBuilt: false })
    const report = await diagnose([], { install })

    assert.deepEqual([report.code, report.ok], [1, false])
    for (const { detail, fix } of [report['node-gio'], report['node-gtk']]) {
      assert.match(detail, /not built/)
      assert.match(fix.advice, /npm rebuild node-gtk node-gio/)
      assert.match(fix.dnf, /gobject-introspection-devel/)
    }
    assert.equal(report.typelibs.status, 'skipped')
  })

  it('recommends the run-time packages for a missing library', async () => {
    const report = await diagnose([], { install: damagedInstall({ addon: needAbsentLibrary }) })
    assert.match(report['node-gio'].detail, /libgirepository-0\.0\.so\.0/)
    assert.match(report['node-gio'].fix.apt, /libgirepository-1\.0-1/)
  })

  it('survives an addon that crashes its process', async () => {
    const install = damagedInstall({ addon: (bytes) => bytes.subarray(0, 8192) })
    const report = await diagnose([], { install })
    assert.deepEqual([report.code, report['node-gio'].status], [1, 'failed'])
    assert.equal(report['node-gtk'].status, 'ok')
  })

  it('fails when the typelib of Gio is unusable', async () => {
    const folder = temporaryFolder()
    writeFileSync(join(folder, 'Gio-2.0.typelib'), 'not a typelib')
    const report = await diagnose([], { env: { GI_TYPELIB_PATH: folder } })
    assert.deepEqual([report.code, report.typelibs.status], [1, 'failed'])
    assert.match(report.typelibs.detail, /Gio/)
  })

  it('refuses a wrong option in one line', async () => {
    for (const args of [['--require', 'gtk'], ['--timeout', 'soon'], ['--jsn']]) {
      const { code, stderr } = await doctor(args)
      assert.equal(code, 2)
      assert.match(stderr, new RegExp(`^node-gio: .*${args.at(-1)}.*\n$`))
    }
  })
})
