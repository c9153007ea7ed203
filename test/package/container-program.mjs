// What the `container` target of the matrix runs, as `nobody`, where only the run-time packages are.
import assert from 'node:assert/strict'
import { accessSync, constants, existsSync, mkdtempSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { Gio } from 'node-gio'
import { ownName, sessionBus } from 'node-gio/dbus'
import { startTestBus } from 'node-gio/testing'

assert.notEqual(process.getuid(), 0)
assert.throws(() => accessSync(homedir(), constants.W_OK), { code: 'EACCES' })
assert.deepEqual(
  ['/etc/machine-id', '/var/lib/dbus/machine-id', '/usr/bin/g++'].filter(existsSync),
  [],
)
assert.deepEqual(
  Object.keys(process.env).filter((name) => /DISPLAY|DBUS|XDG/.test(name)),
  [],
)

const file = Gio.File.newForPath(join(mkdtempSync(join(tmpdir(), 'container-')), 'notes.txt'))
await file.replaceContentsAsync('héllo', null, false, Gio.FileCreateFlags.NONE)
const [contents] = await file.loadContentsAsync()
assert.equal(contents.toString(), 'héllo')

const application = new Gio.Application({ applicationId: 'org.example.Container' })
let activations = 0
application.on('activate', () => activations++)
assert.equal(await application.runAsync(['container']), 0)
assert.equal(activations, 1)

await assert.rejects(sessionBus())
const testBus = await startTestBus()
try {
  const name = await ownName(await sessionBus(), 'org.example.Container')
  await name.close()
} finally {
  await testBus.close()
}
console.log('Files, an application and a private bus work in the container.')
