// Loaded into each Node.js process of a sanitized run. It swaps the addon, and collects garbage at
// the worst moments: in the middle of conversions, and while operations are pending.
import { join } from 'node:path'
import { isMainThread } from 'node:worker_threads'

type Hook = (...args: unknown[]) => unknown
interface Addon {
  start: (exchange: unknown, value: unknown, at: number, hooks: Record<string, Hook>) => void
}

/** Collections take at most this share of the time. */
const SHARE = 0.25
let nextCollection = 0

function collect(): void {
  const start = performance.now()
  globalThis.gc?.()
  nextCollection = start + (performance.now() - start) / SHARE
}

function collecting(hook: Hook): Hook {
  return (...args) => {
    if (performance.now() >= nextCollection) {
      collect()
      setImmediate(collect).unref()
    }
    return hook(...args)
  }
}

function withForcedCollection(addon: Addon): Addon {
  const start: Addon['start'] = (exchange, value, at, hooks) => {
    const entries = Object.entries(hooks).map(([name, hook]) => [name, collecting(hook)] as const)
    addon.start(exchange, value, at, Object.fromEntries(entries))
  }
  return Object.create(addon, { start: { value: start } }) as Addon
}

const folder = process.env.NODE_GIO_SANITIZE
if (folder !== undefined && isMainThread) {
  const addonFile = join('build', 'Release', 'node_gio.node')
  const dlopen = process.dlopen.bind(process)
  process.dlopen = (module: { exports?: Addon }, file, ...flags): void => {
    const isOurs = file === join(folder, '..', '..', addonFile)
    dlopen(module, isOurs ? join(folder, addonFile) : file, ...flags)
    if (isOurs && module.exports) module.exports = withForcedCollection(module.exports)
  }
  process.execPath = join(folder, 'node')
  delete process.env.LD_PRELOAD
}
