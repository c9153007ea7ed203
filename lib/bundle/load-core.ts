/** Loads dist/core.js, which scripts/build/bundle.mts makes, with the bytecode of an earlier run. */
import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

type LoadModule = (id: string) => unknown
type Wrapper = (module: { exports?: LoadModule }, require: NodeJS.Require, folder: string) => void

const FOLDER = join(__dirname, '..')
const BUNDLE = join(FOLDER, 'core.js')
// V8 does not tell one release of Node from the next.
const CACHE = join(FOLDER, '..', 'build', `core-${process.version}-${process.arch}.cache`)

const source = readFileSync(BUNDLE)

/** The cache begins with the source that it is for, of which V8 would compare only the length. */
function cachedBytecode(): Buffer | undefined {
  try {
    const cache = readFileSync(CACHE)
    return source.equals(cache.subarray(0, source.length))
      ? cache.subarray(source.length)
      : undefined
  } catch {
    return undefined
  }
}

let script: Script | undefined

function run(): LoadModule {
  // A test runner such as Jest has its modules in a realm of their own, which a Script would leave.
  if (!(source instanceof Object)) return module.require(BUNDLE) as LoadModule
  script = new Script(`(function (module, require, __dirname) {${source.toString()}\n})`, {
    filename: BUNDLE,
    cachedData: cachedBytecode(),
  })
  const bundle: Parameters<Wrapper>[0] = {}
  const wrapper = script.runInThisContext() as Wrapper
  wrapper(bundle, require, FOLDER)
  return bundle.exports as LoadModule
}

/** Gives the exports of a bundled module, by its path below lib/. */
export const loadModule: LoadModule = run()

/** Whether V8 took the saved bytecode. */
export const usedBytecode: boolean = script?.cachedDataRejected === false

/** Saves what has been compiled so far, for the processes to come. */
export function saveBytecode(): void {
  if (!script) return
  const draft = `${CACHE}.${String(process.pid)}`
  writeFileSync(draft, Buffer.concat([source, script.createCachedData()]))
  renameSync(draft, CACHE)
}
