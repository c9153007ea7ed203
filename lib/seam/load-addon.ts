import { createRequire } from 'node:module'
import { join } from 'node:path'
import { explainLoadFailure, outOfDescriptors } from './load-failure'

/** The folder that holds package.json. */
export const packageRoot: string = join(__dirname, '..', '..')

/** Loads a compiled addon, and turns a failure into advice. */
export function loadNative<T>(name: string, load: () => T): T {
  try {
    return load()
  } catch (cause) {
    throw explainLoadFailure(name, cause)
  }
}

/** The addon's functions. Each module of the seam declares the part that it uses. */
export const nativeExports: unknown = loadNative('node-gio', (): unknown =>
  createRequire(__filename)(join(packageRoot, 'build', 'Release', 'node_gio.node')),
)

// Importing node:worker_threads would take longer than loading the addon.
if (!(nativeExports as { isMainThread(): boolean }).isMainThread()) {
  throw new Error(
    'node-gio works only on the main thread: import it there, and exchange messages with this Worker',
  )
}

// Before node-gtk loads, since it makes the default main context.
if (!(nativeExports as { reserveDescriptors(): boolean }).reserveDescriptors()) {
  // A bundle runs each of its files only once, so a later `require` must get new bundles.
  const { cache } = createRequire(__filename)
  for (const file of Object.keys(cache))
    if (file.startsWith(join(packageRoot, 'dist/'))) Reflect.deleteProperty(cache, file)
  throw outOfDescriptors()
}
