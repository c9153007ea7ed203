import assert from 'node:assert/strict'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { usePrivateBus } from '../menus/private-bus.mjs'
import { outputOf } from '../../../support/output-of.mjs'
import { runCommand, startProgram } from '../../../support/run-program.mjs'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'
import { compiledSchemas } from './compiled-schemas.mjs'

const DCONF_SERVICE = 'ca.desrt.dconf.service'
const START = `import { Gio } from 'node-gio'
  const settings = new Gio.Settings({ schemaId: 'org.example.Editor' })`

describe('settings in dconf, beside the gsettings command', () => {
  const bus = usePrivateBus(() => {
    const services = temporaryFolder()
    copyFileSync(join('/usr/share/dbus-1/services', DCONF_SERVICE), join(services, DCONF_SERVICE))
    return { serviceDirectories: [services] }
  })
  const options = () => ({
    env: { ...bus.env, GSETTINGS_BACKEND: 'dconf', GSETTINGS_SCHEMA_DIR: compiledSchemas() },
  })
  async function gsettings(verb, ...args) {
    const result = await runCommand('gsettings', [verb, 'org.example.Editor', ...args], options())
    assert.equal(result.stderr, '')
    return result.stdout.trim()
  }

  for (const [how, value, ending] of [
    ['by itself', 1, ''],
    ['with process.exit', 2, 'process.exit()'],
  ]) {
    it(`keep what a program wrote just before it ended ${how}`, async () => {
      const writes = `settings.set('font', 'a'); settings.set('dark', true); settings.set('size', [${value}, 0])`
      await outputOf(`${START}; ${writes}; ${ending}`, options())
      assert.equal(await gsettings('get', 'size'), `(${value}, 0)`)
    })
  }

  it('reach a watcher, which holds the process until it is closed', async () => {
    const program = startProgram(
      `${START}
      const watcher = settings.watch('recent', (files) => {
        console.log(files.join())
        if (files.length === 2) watcher.close()
      })
      Gio.Settings.sync()
      gc()
      console.log('watching')`,
      options(),
    )
    await program.nextLine()
    await gsettings('set', 'recent', "['a']")
    assert.equal(await program.nextLine(), 'a')
    await gsettings('set', 'recent', "['a', 'b']")
    const { code, stdout, stderr } = await program.exited
    assert.deepEqual([code, stdout, stderr], [0, 'watching\na\na,b\n', ''])
  })

  it('hear of a reset of their whole path, though the schema has a misplaced child', async () => {
    const program = startProgram(
      `${START}
      const template = Gio.Settings.newWithPath('org.example.Editor.Template', '/a/')
      globalThis.kept = template
      template.on('changed', (key) => { console.log(key); process.exit() })
      Gio.Settings.sync()
      process.stdin.resume()
      console.log('watching')`,
      options(),
    )
    await program.nextLine()
    // What `dconf reset -f /a/` makes the service announce.
    const notify = ['-o', '/ca/desrt/dconf/Writer/user', '-s', 'ca.desrt.dconf.Writer.Notify']
    // Nothing tells when dconf has subscribed.
    while (program.exitCode === null && program.signalCode === null)
      await runCommand('gdbus', ['emit', '--session', ...notify, '/a/', "['']", 'tag'], options())
    const { code, stdout, stderr } = await program.exited
    assert.deepEqual([code, stdout, stderr], [0, 'watching\ntitle\n', ''])
  })

  it('suggest the nearest schema, and say so when there is none at all', async () => {
    const source = `import { Gio } from 'node-gio'
      try { Gio.Settings.new('org.example.Edtior') } catch (error) { console.log(error.message) }`
    assert.match((await outputOf(source, options()))[0], /did you mean "org.example.Editor"/)
    const bare = { env: { XDG_DATA_DIRS: temporaryFolder() } }
    assert.match((await outputOf(source, bare))[0], /is not installed; .*GSETTINGS_SCHEMA_DIR$/)
  })
})
