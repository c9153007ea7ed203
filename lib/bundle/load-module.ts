/** Runs the modules that scripts/build/bundle.mts has bundled, with the bytecode of an earlier run. */
import { isAscii } from 'node:buffer'
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { Script } from 'node:vm'

type Definitions = Record<string, (exports: object, folder: string, file: string) => void>
/** What the text of a bundle evaluates to. */
type Factory = (require: NodeJS.Require, load: typeof loadModule) => Definitions

interface Bundle {
  definitions: Definitions
  source: Buffer
  script?: Script
}

const DIST = dirname(__dirname)
const FILE = `${DIST}/bundles.js`
/** What precedes the name of each bundle in the file. */
const HEADING = '\n// Bundle: '
// V8 does not tell one release of Node from the next.
const CACHES = `${dirname(DIST)}/build/bytecode-${process.version}-${process.arch}`

// All at once. Later the process may be out of descriptors, or have given up the right to read it.
const sources = readFileSync(FILE)
// A test that replaces the function is not to see our calls.
const readCache = readFileSync

/** A cache begins with the source that it is for, of which V8 would compare only the length. */
function cachedBytecode(name: string, source: Buffer): Buffer | undefined {
  try {
    const cache = readCache(`${CACHES}/${name}`)
    return source.equals(cache.subarray(0, source.length))
      ? cache.subarray(source.length)
      : undefined
  } catch {
    return undefined
  }
}

function compile(name: string): Bundle {
  const start = sources.indexOf(`${HEADING}${name}\n`)
  if (start < 0) throw new Error(`node-gio: ${FILE} lacks ${name}; install it again`)
  const end = sources.indexOf(HEADING, start + 1)
  const source = sources.subarray(start, end < 0 ? undefined : end)
  const lineOffset = sources.toString('latin1', 0, start).split('\n').length - 1
  // A test runner such as Jest has its modules in a realm of their own, which a Script would leave.
  if (!(source instanceof Object)) {
    const text = `${'\n'.repeat(lineOffset)}${String(source)}\n//# sourceURL=${encodeURI(FILE)}`
    return { definitions: ((0, eval)(text) as Factory)(require, loadModule), source }
  }
  const cachedData = cachedBytecode(name, source)
  const script = new Script(source.toString(isAscii(source) ? 'latin1' : 'utf8'), {
    filename: FILE,
    lineOffset,
    cachedData,
  })
  const factory = script.runInThisContext() as Factory
  return { definitions: factory(require, loadModule), source, script }
}

const bundles = new Map<string, Bundle>()

function bundleNamed(name: string): Bundle {
  let bundle = bundles.get(name)
  if (!bundle) bundles.set(name, (bundle = compile(name)))
  return bundle
}

const modules = new Map<string, object>()

/** Gives the exports of a module, by its bundle and its path below lib/. It runs on its first use. */
export function loadModule(bundle: string, id: string): object {
  let members = modules.get(id)
  if (members) return members
  const define = bundleNamed(bundle).definitions[id]
  if (!define) throw new Error(`node-gio: ${FILE} lacks ${id}; install it again`)
  const file = `${DIST}/${id}.js`
  modules.set(id, (members = {}))
  try {
    define(members, file.slice(0, file.lastIndexOf('/')), file)
  } catch (error) {
    modules.delete(id)
    throw error
  }
  return members
}

/** The bundles that have been loaded, and for each whether V8 took the saved bytecode. */
export function loadedBundles(): Record<string, boolean> {
  return Object.fromEntries(
    [...bundles].map(([name, { script }]) => [name, script?.cachedDataRejected === false]),
  )
}

/** Saves what has been compiled so far, for the processes to come. */
export function saveBytecode(): void {
  mkdirSync(CACHES, { recursive: true })
  for (const part of String(sources).split(HEADING).slice(1)) {
    const name = part.slice(0, part.indexOf('\n'))
    const { source, script } = bundleNamed(name)
    if (!script) continue
    const draft = `${CACHES}/${name}.${String(process.pid)}`
    writeFileSync(draft, Buffer.concat([source, script.createCachedData()]))
    renameSync(draft, `${CACHES}/${name}`)
  }
}
