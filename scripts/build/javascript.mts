// Bundles lib/ into dist/, without checking types: they need the generated declarations, and the
// generator is itself in lib/. A few files load much faster than two hundred.
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { type BuildOptions, type Plugin, build } from 'esbuild'
import { run } from '../run-command.mjs'
import { listAdditions } from './additions.mjs'
import { root } from './project.mjs'
import { filesIn } from './stamps.mjs'

/** `overrides/gio/Settings/index.ts`, `overrides/gio/File.ts` or `overrides/gio/functions.ts`. */
const OVERRIDE_FILE = /^lib\/overrides\/(\w+\/(?:[A-Z]\w*|functions))(?:\/index)?\.ts$/

/** The sources of the package's entry points: `lib/index.ts` for `./dist/index.js`, and so on. */
function entryPoints(): string[] {
  const manifest = readFileSync(join(root, 'package.json'), 'utf8')
  const { exports } = JSON.parse(manifest) as { exports: Record<string, { default?: string }> }
  return Object.values(exports).flatMap(
    (entry) => entry.default?.replace(/^\.\/dist(.*)\.js$/, 'lib$1.ts') ?? [],
  )
}

/** The module that lib/overrides/by-type.d.ts declares. */
function overrideListing(): string {
  const rows = filesIn('lib/overrides').flatMap((file) => {
    const name = OVERRIDE_FILE.exec(file)?.[1]
    return name === undefined ? [] : `["${name}", () => require("./${file}")]`
  })
  return `export const loaders = new Map([${rows.join(',\n')}])`
}

const ownImports: Plugin = {
  name: 'own-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^#namespaces$/ }, () => ({ path: `${root}/lib/namespaces.ts` }))
    bundler.onResolve({ filter: /\/overrides\/by-type$/ }, () => ({
      path: 'overrides',
      namespace: 'listing',
    }))
    bundler.onLoad({ filter: /./, namespace: 'listing' }, () => ({
      contents: overrideListing(),
      resolveDir: root,
    }))
  },
}

const OUTPUT: BuildOptions = {
  absWorkingDir: root,
  outdir: 'dist',
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  logLevel: 'warning',
}
const BUNDLE: BuildOptions = {
  ...OUTPUT,
  bundle: true,
  packages: 'external',
  plugins: [ownImports],
}

/**
 * Writes a file for each entry point, and files for the code that several share, so that each module
 * exists once. An import reads all that it may need later: by then the program may have dropped its
 * rights, run out of descriptors or mocked `fs`.
 */
async function buildLibrary(): Promise<void> {
  const { metafile } = await build({
    ...BUNDLE,
    entryPoints: entryPoints(),
    format: 'esm',
    splitting: true,
    // Two folders deep, as the seam's files are in lib/, so `packageRoot` holds in both.
    chunkNames: 'shared/[hash]',
    sourcemap: 'inline',
    metafile: true,
  })
  // esbuild splits only ES modules, so a second pass turns each file into CommonJS.
  const files = Object.keys(metafile.outputs)
  await build({ ...OUTPUT, entryPoints: files, format: 'cjs', allowOverwrite: true })
  const core = files.find((file) => metafile.outputs[file]?.inputs['lib/bootstrap.ts'])
  if (core) loadFromBytecode(join(root, core))
}

/** Moves a bundle aside, for a file that tries its bytecode first. Bundlers follow the `require`. */
function loadFromBytecode(file: string): void {
  const moved = `core-${basename(file)}`
  renameSync(file, join(dirname(file), moved))
  writeFileSync(
    file,
    `if (!require("./bytecode.js").runCompiled(module, require, __dirname + "/${moved}"))
  module.exports = require("./${moved}");\n`,
  )
}

export async function buildJavaScript(): Promise<void> {
  for (const file of filesIn('dist')) if (!file.endsWith('.d.ts')) rmSync(join(root, file))
  const commands = {
    'cli/main': 'lib/tools/cli/main.ts',
    'cli/probe': 'lib/tools/doctor/probe.ts',
    'cli/save-bytecode': 'lib/tools/cli/save-bytecode.ts',
    'shared/bytecode': 'lib/seam/bytecode.ts',
  }
  await Promise.all([buildLibrary(), build({ ...BUNDLE, entryPoints: commands })])
  listAdditions()
  run([process.execPath, 'dist/cli/save-bytecode.js'], { cwd: root })
}
