// Builds the bindings' common test libraries from the sources that gobject-introspection installs.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { loadNamespace } from 'node-gio'
import nodeGtk from 'node-gtk'
import { projectRoot } from '../support/run-program.mjs'

const LIBRARIES = {
  GIMarshallingTests: { prefix: 'gi_marshalling_tests', includes: ['Gio-2.0'] },
  Regress: { prefix: 'regress', includes: ['Gio-2.0', 'cairo-1.0'] },
}

function run(command, args, cwd) {
  // The scanner needs the system's Python, and may itself raise criticals.
  const env = { ...process.env, PATH: `/usr/bin:${process.env.PATH}`, G_DEBUG: '', LD_PRELOAD: '' }
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim()
}

function sourceFolder() {
  const data = run('pkg-config', ['--variable=gidatadir', 'gobject-introspection-1.0'])
  const candidates = [
    process.env.GI_TESTS_SOURCE,
    join(data, 'tests'),
    join(data, '..', 'gobject-introspection-tests'),
  ].filter(Boolean)
  const found = candidates.find((folder) => existsSync(join(folder, 'gimarshallingtests.c')))
  if (found) return found
  throw new Error(
    `gimarshallingtests.c is in none of ${candidates.join(', ')}: ` +
      'install gobject-introspection, or set GI_TESTS_SOURCE to its folder',
  )
}

function build(name, sources, folder) {
  const { prefix, includes } = LIBRARIES[name]
  const packages = ['gio-2.0', 'cairo-gobject']
  const flags = run('pkg-config', ['--cflags', '--libs', ...packages]).split(/\s+/)
  const library = join(folder, `lib${prefix}.so`)
  const gir = `${name}-1.0.gir`
  mkdirSync(folder, { recursive: true })
  run('cc', ['-shared', '-fPIC', '-w', '-o', library, sources[0], ...flags])
  const scan = [
    ...['--quiet', '--no-libtool', `--namespace=${name}`, '--nsversion=1.0', `--output=${gir}`],
    ...[`--symbol-prefix=${prefix}`, `--library=${prefix}`, `--library-path=${folder}`],
    ...includes.map((id) => `--include=${id}`),
    ...packages.map((id) => `--pkg=${id}`),
  ]
  run('g-ir-scanner', [...scan, ...sources], folder)
  run('g-ir-compiler', [`--shared-library=${library}`, '--output=partial', gir], folder)
  renameSync(join(folder, 'partial'), join(folder, `${name}-1.0.typelib`))
}

/** The version of gobject-introspection that the sources come with. */
export function sourceVersion() {
  if (process.env.GI_TESTS_SOURCE) return 'unknown'
  return run('pkg-config', ['--modversion', 'gobject-introspection-1.0'])
}

/** The folder with a library's typelib. It is built once for each version of its sources. */
export function builtLibrary(name) {
  const stem = join(sourceFolder(), name.toLowerCase())
  const sources = [`${stem}.c`, `${stem}.h`]
  const hash = createHash('sha1').update(projectRoot)
  for (const file of [...sources, import.meta.filename]) hash.update(readFileSync(file))
  const folder = join(projectRoot, '.cache', 'conformance', `${name}-${hash.digest('hex')}`)
  if (!existsSync(join(folder, `${name}-1.0.typelib`))) build(name, sources, folder)
  return folder
}

export function loadTestLibrary(name) {
  nodeGtk.prependSearchPath(builtLibrary(name))
  return loadNamespace(name, '1.0')
}
