// The files in programs/ state types with expectType and @ts-expect-error, and values with assert.
import assert from 'node:assert/strict'
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot, runFile } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'
import { COMPILERS, assertCompiles, createProject, declare, gnomeProject } from './project.mjs'

const PROGRAMS = join(import.meta.dirname, 'programs')
const NOT_RUN = ['disposal.mts', 'expect-type.mts', 'mistakes.mts']

const RESOLUTIONS = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
}

const strict = (resolution) => ({ ...resolution, strict: true, skipLibCheck: false, noEmit: true })

function importsOfAllEntryPoints() {
  const { exports } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))
  return Object.keys(exports)
    .filter((path) => exports[path].types)
    .map((path, index) => `export * as entry${index} from 'node-gio${path.slice(1)}'\n`)
    .join('')
}

describe('typed programs', function () {
  this.timeout(600_000)
  let project

  before(async () => {
    project = await gnomeProject()
    cpSync(PROGRAMS, join(project, 'src'), { recursive: true })
    writeFileSync(join(project, 'src/entry-points.mts'), importsOfAllEntryPoints())
  })

  for (const [name, compiler] of Object.entries(COMPILERS)) {
    for (const [resolution, options] of Object.entries(RESOLUTIONS)) {
      it(`compile, with all declarations checked, under ${resolution} with ${name}`, () =>
        assertCompiles(project, compiler, { compilerOptions: strict(options), include: ['src'] }))
    }
  }

  it('are typed under the resolution of Node.js 10 too', () => {
    writeFileSync(join(project, 'entry-points.ts'), importsOfAllEntryPoints())
    const old = { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0' }
    return assertCompiles(project, COMPILERS["the project's TypeScript"], {
      compilerOptions: { ...strict(old), skipLibCheck: true },
      files: ['src/commonjs.cts', 'entry-points.ts'],
    })
  })

  for (const name of readdirSync(PROGRAMS).filter((file) => !NOT_RUN.includes(file))) {
    it(`get the values that their types state: ${name}`, async () => {
      const program = join(project, 'src', name)
      const { code, signal, stderr } = await runFile(program, { cwd: temporaryFolder() })
      assert.equal(signal ?? code, 0, stderr)
    })
  }

  it('get the type of a namespace from a folder that --out wrote', async () => {
    const folder = await createProject([])
    cpSync(join(PROGRAMS, 'expect-type.mts'), join(folder, 'expect-type.mts'))
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
    const check = (body, include, compiler, skipLibCheck) => {
      const head = `import { Gio, GLib, loadNamespace, toReadable } from 'node-gio'
                    import { expectType } from './expect-type.mjs'
                    const Soup = loadNamespace('Soup', '3.0')\n`
      writeFileSync(join(folder, 'main.mts'), head + body)
      const compilerOptions = { ...strict(RESOLUTIONS.nodenext), skipLibCheck }
      return assertCompiles(folder, COMPILERS[compiler], { compilerOptions, include })
    }
    await check('expectType<unknown>()(Soup)', ['main.mts'], 'TypeScript 7', true)

    await declare(folder, ['Soup-3.0', '--out', 'types'])
    const mixed = `
      const message = Soup.Message.newFromUri('GET', GLib.Uri.parse('', GLib.UriFlags.NONE))
      const sent = new Soup.Session().sendAsync(message, 0, new Gio.Cancellable())
      toReadable(expectType<Gio.InputStream>()(await sent))
      expectType<import('node-gio/namespaces').Soup.Message>()(message)`
    await check(mixed, ['main.mts', 'types'], 'TypeScript 7', false)
    await check(mixed, ['main.mts', 'types'], "the project's TypeScript", true)
  })
})
