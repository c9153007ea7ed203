// Finding, reading and compiling a hundred files would take longer than all else in an import.
import { posix } from 'node:path'

/** CommonJS code by module id, which is the path below lib/ without its extension. */
export type Modules = Map<string, string>

const ENTRY = 'index'
const BUNDLE = 'core'
const LOADER = 'bundle/load-core'
const REQUIRE = /\brequire\("([.#][^"]*)"\)/g

function resolve(modules: Modules, from: string, specifier: string): string {
  const path = specifier.startsWith('#')
    ? specifier.slice(1)
    : posix.join(posix.dirname(from), specifier).replace(/\.js$/, '')
  const id = [path, posix.join(path, 'index')].find((candidate) => modules.has(candidate))
  if (id === undefined) throw new Error(`lib/${from}.ts imports "${specifier}", which is missing`)
  return id
}

function reachedFromEntry(modules: Modules): Modules {
  const reached: Modules = new Map([[ENTRY, modules.get(ENTRY) ?? '']])
  for (const [from, code] of reached) {
    for (const [, specifier = ''] of code.matchAll(REQUIRE)) {
      const id = resolve(modules, from, specifier)
      reached.set(id, modules.get(id) ?? '')
    }
  }
  return reached
}

function definition(modules: Modules, id: string, code: string): string {
  const body = code.replace(
    REQUIRE,
    (_, specifier: string) => `loadModule("${resolve(modules, id, specifier)}")`,
  )
  // The parentheses have V8 compile the function at once, in place of scanning it twice.
  return `"${id}": (function (exports, __dirname, __filename) {\n${body}}),`
}

/** Each module still runs on its first use: the command uses some where node-gtk cannot load. */
function bundleOf(core: Modules): string {
  return `"use strict";
// The modules that "node-gio" loads. Their own files forward to this one.
const definitions = {
${[...core].map(([id, code]) => definition(core, id, code)).join('\n')}
};
const loaded = new Map();
function loadModule(id) {
    let members = loaded.get(id);
    if (members) return members;
    loaded.set(id, (members = {}));
    const file = \`\${__dirname}/\${id}.js\`;
    try {
        definitions[id](members, file.slice(0, file.lastIndexOf("/")), file);
    } catch (error) {
        loaded.delete(id);
        throw error;
    }
    return members;
}
module.exports = loadModule;
`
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

function forwarder(modules: Modules, id: string): string {
  const path = posix.relative(posix.dirname(id), LOADER)
  return `"use strict";
const { loadModule } = require("./${path}.js");
module.exports = loadModule("${id}");
// Never run: Node reads the names for \`import\` from it.
0 && (module.exports = { ${[...new Set(exportedNames(modules, id))].join(', ')} });
`
}

/**
 * Moves all that the main entry point loads into one file. Each of these modules leaves a file that
 * forwards to it, so every other entry point shares the one instance.
 */
export function withCoreBundled(modules: Modules): Modules {
  if (modules.has(BUNDLE)) throw new Error(`lib/${BUNDLE}.ts has the name of the bundle`)
  const core = reachedFromEntry(modules)
  const forwarders = [...core.keys()].map((id) => [id, forwarder(modules, id)] as const)
  return new Map([...modules, ...forwarders, [BUNDLE, bundleOf(core)]])
}
