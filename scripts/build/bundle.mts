// Finding, reading and compiling a hundred files would take longer than all else in an import.
import { posix } from 'node:path'

/** CommonJS code by module id, which is the path below lib/ without its extension. */
export type Modules = Map<string, string>

const ENTRY = 'index'
const LOADER = 'bundle/load-module'
/** Any `require` of one of our modules. */
const REQUIRE = /\brequire\(["']([.#][^"']*)["']\)/g
/** One that the compiler has made of an import, as against one that waits in a function. */
const IMPORT = /^(?:(?:const|var) \w+ = )?(?:__\w+\()?require\("([.#][^"]*)"\)/gm
/** What the compiler makes of `export { ... } from`. */
const PASSING_ON = /^var (\w+) = require\("([.#][^"]*)"\);$/gm

function resolve(modules: Modules, from: string, specifier: string): string {
  const path = specifier.startsWith('#')
    ? specifier.slice(1)
    : posix.join(posix.dirname(from), specifier).replace(/\.js$/, '')
  const id = [path, posix.join(path, 'index')].find((candidate) => modules.has(candidate))
  if (id === undefined) throw new Error(`lib/${from}.ts imports "${specifier}", which is missing`)
  return id
}

/** Has each module of which the entry point passes on only functions wait for their first call. */
function entryWithStandIns(modules: Modules): string {
  const entry = modules.get(ENTRY) ?? ''
  return entry.replace(PASSING_ON, (line, variable: string, specifier: string) => {
    const code = modules.get(resolve(modules, ENTRY, specifier)) ?? ''
    const names = entry.match(new RegExp(`(?<=\\b${variable}\\.)\\w+`, 'g')) ?? []
    if (!names.every((name) => code.includes(`function ${name}(`))) return line
    const standIns = names.map(
      (name) => `${name}: (...args) => (0, require("${specifier}").${name})(...args)`,
    )
    return `var ${variable} = { ${standIns.join(', ')} };`
  })
}

function reachedFromEntry(modules: Modules, through: RegExp): Set<string> {
  const reached = new Set([ENTRY])
  for (const from of reached) {
    for (const [, specifier = ''] of modules.get(from)?.matchAll(through) ?? [])
      reached.add(resolve(modules, from, specifier))
  }
  return reached
}

/** V8 would keep two bytes for each character of a source that has one beyond ASCII. */
function asAscii(code: string): string {
  return code.replace(
    /[^\n -~]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

function bundleOf(name: string, definitions: [id: string, code: string][]): string {
  // The parentheses have V8 compile a function at once, in place of scanning it twice.
  const entries = definitions.map(
    ([id, code]) => `"${id}": (function (exports, __dirname, __filename) {\n${code}}),\n`,
  )
  return asAscii(`// Bundle: ${name}
(function (require, loadModule) { "use strict"; return {
${entries.join('')}}; });
`)
}

function exportedNames(modules: Modules, id: string): string[] {
  const code = modules.get(id) ?? ''
  const own = code.matchAll(/(?<=\bexports\.)[\w$]+(?= =)|(?<=\(exports, ")[\w$]+/g)
  const passedOn = code.matchAll(/(?<=__exportStar\(require\(")\.[^"]*/g)
  return [
    ...[...own].map(([name]) => name),
    ...[...passedOn].flatMap(([path]) => exportedNames(modules, resolve(modules, id, path))),
  ]
}

function forwarder(modules: Modules, id: string, loading: string): string {
  const path = posix.relative(posix.dirname(id), LOADER)
  return `"use strict";
const { loadModule } = require("./${path}.js");
module.exports = ${loading};
// Never run: Node reads the names for \`import\` from it.
0 && (module.exports = { ${[...new Set(exportedNames(modules, id))].join(', ')} });
`
}

/**
 * Moves all that the main entry point can load into bundles: `core` for what an import runs, and one
 * for each folder's remainder. Each of these modules leaves a file that forwards to its bundle, so
 * every other entry point shares the one instance.
 */
export function withBundles(compiled: Modules): Modules {
  const modules = new Map(compiled).set(ENTRY, entryWithStandIns(compiled))
  const core = reachedFromEntry(modules, IMPORT)
  const bundleName = (id: string): string => (core.has(id) ? 'core' : id.replace(/\/.*/, ''))
  const loading = (id: string): string => `loadModule("${bundleName(id)}", "${id}")`
  const definition = (id: string): [string, string] => [
    id,
    (modules.get(id) ?? '').replace(REQUIRE, (_, specifier: string) =>
      loading(resolve(modules, id, specifier)),
    ),
  ]

  const bundled = [...reachedFromEntry(modules, REQUIRE)]
  const output = new Map(modules)
  for (const id of bundled) output.set(id, forwarder(modules, id, loading(id)))
  const bundles = [...new Set(bundled.map(bundleName))].map((name) =>
    bundleOf(name, bundled.filter((id) => bundleName(id) === name).map(definition)),
  )
  const preface = `// ${LOADER}.js compiles each bundle when it is needed. The modules' own files forward to it.\n`
  return output.set('bundles', preface + bundles.join(''))
}
