import { createRequire } from 'node:module'
import { join } from 'node:path'
import { isMainThread } from 'node:worker_threads'

/** The folder that holds package.json. */
export const packageRoot: string = join(__dirname, '..', '..')

const RUNTIME_PACKAGES =
  'apt install libgirepository-1.0-1 gir1.2-glib-2.0 libcairo2, ' +
  'dnf install gobject-introspection cairo, or pacman -S gobject-introspection-runtime cairo'

/** Loads a compiled addon, and turns a failure into advice. */
export function loadNative<T>(name: string, load: () => T): T {
  if (!isMainThread) {
    throw new Error(
      'node-gio works only on the main thread: import it there, and exchange messages with this Worker',
    )
  }
  try {
    return load()
  } catch (cause) {
    const message = cause instanceof Error ? cause.message : String(cause)
    const missing =
      /(\S+\.so[.\d]*): cannot open shared object|Typelib file for namespace '\w+'/.exec(message)
    const advice = missing
      ? `a system library is missing (${missing[1] ?? missing[0]}); install it with ${RUNTIME_PACKAGES}`
      : `the addon of ${name} is not built for this Node.js, perhaps because install scripts were skipped; ` +
        'run "npm rebuild node-gtk node-gio" (with pnpm, "pnpm approve-builds")'
    throw new Error(`node-gio: ${advice}`, { cause })
  }
}

/** The addon's functions. Each module of the seam declares the part that it uses. */
export const nativeExports: unknown = loadNative('node-gio', (): unknown =>
  createRequire(__filename)(join(packageRoot, 'build', 'Release', 'node_gio.node')),
)
