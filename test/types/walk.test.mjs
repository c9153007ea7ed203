import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runFile } from '../support/run-program.mjs'
import { createProject, gnomeProject } from './project.mjs'

/** node-gtk has these, but they give nonsense or take raw addresses. */
const BROKEN_IN_CAIRO =
  `Win32FontFace QuartzFontFace FontFace.createForFtFace FontFace.createForPattern
  Context.prototype.getDash Context.prototype.copyClipRectangleList
  Context.prototype.userToDevice Context.prototype.userToDeviceDistance
  Context.prototype.deviceToUser Context.prototype.deviceToUserDistance
  Surface.prototype.getDevice ImageSurface.prototype.getData`
    .split(/\s+/)
    .map((name) => `cairo.${name}`)

/** Only instances have these records' fields. programs/gtk.mts reads them. */
const CAIRO_FIELD = /^cairo\.(Path|\w+Extents|Glyph|TextCluster|Rectangle(Int)?)\.prototype\./

const generatedIn = (project) => join(project, 'node_modules/node-gio/typings/generated')

async function walk(project) {
  const program = new URL('walk/main.mjs', import.meta.url)
  const { code, signal, stdout, stderr } = await runFile(program, { args: [generatedIn(project)] })
  assert.equal(signal ?? code, 0, stderr)
  return JSON.parse(stdout)
}

function assertNone(faults, advice) {
  assert.ok(faults.length === 0, `${advice}\n  ${faults.slice(0, 50).join('\n  ')}`)
}

describe('the declarations and the live namespaces', function () {
  this.timeout(600_000)
  let namespaces, keywords
  const all = (kind) => Object.values(namespaces).flatMap((namespace) => namespace[kind])

  before(async () => {
    ;({ namespaces, keywords } = await walk(await gnomeProject()))
  })

  it('are compared for GLib, GObject, Gio, libsoup, GTK and libadwaita', () => {
    for (const id of ['GLib-2.0', 'GObject-2.0', 'Gio-2.0', 'Soup-3.0', 'Gtk-4.0', 'Adw-1'])
      assert.ok(namespaces[id].visited > 500, id)
  })

  it('agree that everything declared exists', () => {
    assertNone(
      all('missing').filter((fault) => !CAIRO_FIELD.test(fault)),
      'These are declared, but do not run. If a file in typings/additions/ declares one, define it ' +
        'with addMembers() in lib/overrides/. Otherwise see lib/model/corrections/.',
    )
  })

  it('agree that everything callable is declared', () => {
    assertNone(
      all('undeclared').filter((name) => !BROKEN_IN_CAIRO.includes(name)),
      'These can be called, but have no type. Declare what lib/ adds in a file in ' +
        'typings/additions/, as typings/README.md shows.',
    )
  })

  it('have no "any"', () => {
    assertNone(
      keywords.any.map(({ file, line }) => `${file}: ${line}`),
      'Give these a type:',
    )
  })

  it('have "unknown" only where C hands a function an untyped pointer', () => {
    const generated = keywords.unknown.filter(({ file }) => !/\/(additions|support)\//.test(file))
    const isHandler = ({ line }) =>
      /^(export type \w+ =|[\w'-]+\?:) \(.*\) => (?!unknown)/.test(line)
    const others = generated.filter((use) => !isHandler(use) && !use.line.includes('.hasInstance]'))
    assert.ok(generated.some(({ line }) => line.startsWith('export type CompareFunc')))
    assertNone(
      others.map(({ file, line }) => `${file}: ${line}`),
      'Give these a type:',
    )
  })

  it('are seen to differ when the declarations are wrong', async () => {
    const project = await createProject([])
    const file = join(generatedIn(project), 'Gio-2.0.d.ts')
    const wrong = readFileSync(file, 'utf8')
      .replace('  getUriScheme(', '  getUriSchema(')
      .replace('export function busGetSync(', 'export function busGetNow(')
      .replace('  cancelled?: ', '  canceled?: ')
      .replace('  NOT_REGULAR_FILE = 6,', '  NOT_REGULAR_FILE = 60,')
    writeFileSync(file, wrong)

    const { missing, undeclared } = (await walk(project)).namespaces['Gio-2.0']
    for (const fault of [
      'Gio.File.prototype.getUriSchema does not exist',
      'Gio.busGetNow does not exist',
      'Gio.Cancellable::canceled does not exist',
      'Gio.IOErrorEnum.NOT_REGULAR_FILE is 6, not 60',
    ])
      assert.ok(missing.includes(fault), fault)
    for (const name of ['Gio.File.prototype.getUriScheme', 'Gio.busGetSync'])
      assert.ok(undeclared.includes(name), name)
  })
})
