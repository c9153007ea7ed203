import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { identity, rootCa } from '../../api/tls/certificates.mjs'
import { projectRoot, runCommand, stopPrograms } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'
import { ENTRY_POINTS } from './entry-points.mjs'

const SCHEMA = `<schemalist><schema id="org.example.Shortage" path="/org/example/shortage/">
  <key name="count" type="i"><default>7</default></key></schema></schemalist>`
const DESKTOP_ENTRY = '[Desktop Entry]\nType=Application\nName=Shortage\nExec=true\n'

describe('a process that is out of file descriptors', () => {
  let env

  before(() => {
    const folder = temporaryFolder()
    writeFileSync(join(folder, 'shortage.gschema.xml'), SCHEMA)
    execFileSync('glib-compile-schemas', [folder])
    mkdirSync(join(folder, 'applications'))
    writeFileSync(join(folder, 'applications/shortage.desktop'), DESKTOP_ENTRY)
    const { cert, key } = identity()
    env = { FOLDER: folder, XDG_DATA_HOME: folder, CERT: cert, KEY: key, CA: rootCa() }
    Object.assign(env, { GSETTINGS_SCHEMA_DIR: folder, GSETTINGS_BACKEND: 'keyfile' })
  })

  afterEach(stopPrograms)

  async function outputOf(source) {
    const node = [process.execPath, '--input-type=module', '-e', source]
    const limited = ['-c', 'ulimit -n 200; exec "$@"', 'sh', ...node]
    const { code, stdout, stderr } = await runCommand('sh', limited, {
      env,
      cwd: import.meta.dirname,
    })
    assert.equal(code, 0, stderr)
    return stdout
  }

  for (const name of Object.keys(ENTRY_POINTS)) {
    it(`says so, and recovers, for ${name}`, async () => {
      const source = `import { sweep } from './entry-points.mjs'
        await sweep(${JSON.stringify(name)})`
      assert.match(await outputOf(source), /^worked/)
    })
  }

  it('says so, and recovers, when it loads the library', async () => {
    const source = `import { createRequire } from 'node:module'
      import { expectShortage, leaveFree } from './shortage.mjs'
      const require = createRequire(import.meta.url)
      let library
      for (let free = 0; !library; free++) {
        leaveFree(free)
        try {
          library = require(${JSON.stringify(join(projectRoot, 'dist/index.js'))})
        } catch (error) {
          expectShortage(error)
        }
      }
      console.log(await library.Gio.File.newForPath('/').queryExists())`
    assert.equal(await outputOf(source), 'true\n')
  })
})
