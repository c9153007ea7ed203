/** Runs the modules that scripts/build/bundle.mts has bundled, with the bytecode of an earlier run. */
import { mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { Script } from 'node:vm'

type Definitions = Record<string, (exports: object, folder: string, file: string) => void>
/** What the text of a bundle evaluates to. */
type Factory = (require: NodeJS.Require, load: typeof loadModule) => Definitions

interface Bundle {
  definitions: Definitions
  script?: Script
}

const DIST = dirname(__dirname)
const SOURCES = `${DIST}/bundles`
// V8 does not tell one release of Node from the next.
const CACHES = `${dirname(DIST)}/build/bytecode-${process.version}-${process.arch}`

/** A cache begins with the source that it is for, of which V8 would compare only the length. */
function cachedBytecode(name: string, source: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(`${CACHES}/${name}`)
    return source.equals(cache.subarray(0, source.length))
      ? cache.subarray(source.length)
      : undefined
  } catch {
    return undefined
  }
}

function compile(name: string): Bundle {
  const filename = `${SOURCES}/${name}.js`
  const source = readFileSync(filename)
  // A test runner such as Jest has its modules in a realm of their own, which a Script would leave.
  if (!(source instanceof Object)) {
    const factory = (0, eval)(`${String(source)}//# sourceURL=${encodeURI(filename)}`) as Factory
    return { definitions: factory(require, loadModule) }
  }
  const cachedData = cachedBytecode(name, source)
  const script = new Script(source.toString(), { filename, cachedData })
  return { definitions: (script.runInThisContext() as Factory)(require, loadModule), script }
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
  if (!define) throw new Error(`node-gio: ${SOURCES}/${bundle}.js lacks ${id}; install it again`)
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
  for (const file of readdirSync(SOURCES)) {
    const name = file.replace(/\.js$/, '')
    const { script } = bundleNamed(name)
    if (!script) continue
    const draft = `${CACHES}/${name}.${String(process.pid)}`
    const source = readFileSync(`${SOURCES}/${file}`)
    writeFileSync(draft, Buffer.concat([source, script.createCachedData()]))
    renameSync(draft, `${CACHES}/${name}`)
  }
}
