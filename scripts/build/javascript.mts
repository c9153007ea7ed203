// Bundles lib/ into dist/, without checking types: they need the generated declarations, and the
// generator is itself in lib/. One file loads much faster than two hundred.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { type BuildOptions, type Plugin, build } from 'esbuild'
import { listAdditions } from './additions.mjs'
import { root } from './project.mjs'
import { filesIn } from './stamps.mjs'

/** Every bundle lies two folders deep, as the seam's files do in lib/, so `packageRoot` holds in both. */
const LIBRARY = 'library/index'

/** `overrides/gio/Settings/index.ts`, `overrides/gio/File.ts` or `overrides/gio/functions.ts`. */
const OVERRIDE_FILE = /^lib\/overrides\/(\w+\/(?:[A-Z]\w*|functions))(?:\/index)?\.ts$/

/** The package's entry points, as paths below lib/ and dist/ without an extension. */
function entryPoints(): string[] {
  const manifest = readFileSync(join(root, 'package.json'), 'utf8')
  const { exports } = JSON.parse(manifest) as { exports: Record<string, { default?: string }> }
  return Object.values(exports).flatMap((entry) => entry.default?.slice(7, -3) ?? [])
}

/** A module that exports a map from names to functions, each of which runs a file of lib/. */
function loaders(files: [name: string, file: string][]): { contents: string; resolveDir: string } {
  const rows = files.map(([name, file]) => `["${name}", () => require("./${file}")]`)
  return { contents: `export const loaders = new Map([${rows.join(',\n')}])`, resolveDir: root }
}

const ownImports: Plugin = {
  name: 'own-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^#namespaces$/ }, () => ({ path: `${root}/lib/namespaces.ts` }))
    bundler.onResolve({ filter: /\/overrides\/by-type$/ }, () => ({
      path: 'overrides',
      namespace: 'listing',
    }))
    bundler.onLoad({ filter: /./, namespace: 'listing' }, () =>
      loaders(
        filesIn('lib/overrides').flatMap((file): [string, string][] => {
          const name = OVERRIDE_FILE.exec(file)?.[1]
          return name === undefined ? [] : [[name, file]]
        }),
      ),
    )
  },
}

const OPTIONS: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  logLevel: 'warning',
  plugins: [ownImports],
}

/** All entry points share the one bundle, so that each class and table exists once. */
async function writeForwarders(entries: string[]): Promise<void> {
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: entries.map((entry) => `lib/${entry}.ts`),
    format: 'esm',
    outdir: 'dist',
    sourcemap: false,
    metafile: true,
    write: false,
  })
  for (const entry of entries) {
    const names = metafile.outputs[`dist/${entry}.js`]?.exports ?? []
    const folder = posix.dirname(entry)
    mkdirSync(join(root, 'dist', folder), { recursive: true })
    writeFileSync(
      join(root, 'dist', `${entry}.js`),
      `"use strict";
module.exports = require("./${posix.relative(folder, LIBRARY)}.js").loaders.get("${entry}")();
// Never run: Node reads the names for \`import\` from it.
0 && (module.exports = { ${names.join(', ')} });
`,
    )
  }
}

export async function buildJavaScript(): Promise<void> {
  for (const file of filesIn('dist')) if (!file.endsWith('.d.ts')) rmSync(join(root, file))
  const entries = entryPoints()
  const stdin = loaders(entries.map((entry) => [entry, `lib/${entry}.ts`]))
  const commands = { 'cli/main': 'lib/tools/cli/main.ts', 'cli/probe': 'lib/tools/doctor/probe.ts' }
  await Promise.all([
    build({ ...OPTIONS, stdin, outfile: `dist/${LIBRARY}.js` }),
    build({ ...OPTIONS, entryPoints: commands, outdir: 'dist' }),
    writeForwarders(entries),
  ])
  listAdditions()
}
