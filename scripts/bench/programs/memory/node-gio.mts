import { GError, Gio, GLib, toReadable } from 'node-gio'
import { countBytes } from '../measure/count-bytes.mjs'
import { inLanes } from '../measure/in-lanes.mjs'
import { watchUsage } from '../measure/watch-usage.mjs'

const { NONE } = Gio.FileQueryInfoFlags

function isNotFound(error: unknown): boolean {
  return error instanceof GError && error.codeName === 'NOT_FOUND'
}

await watchUsage({
  stream: (path) => async () => countBytes(toReadable(await Gio.File.newForPath(path).readAsync())),

  operations(path) {
    const file = Gio.File.newForPath(path)
    return inLanes(16, async () =>
      Number((await file.queryInfoAsync('standard::size', NONE)).getSize()),
    )
  },

  // Each with an argument that needs a wrapper, and without a turn of the loop.
  signals: () => (count) => {
    const action = Gio.SimpleAction.new('add', GLib.VariantType.new('i'))
    const one = GLib.Variant.pack('i', 1)
    let sum = 0
    action.on('activate', (parameter) => void (sum += parameter?.getInt32() ?? 0))
    while (count-- > 0) action.activate(one)
    return sum
  },

  // Thrown and rejected in turn.
  errors(path) {
    const file = Gio.File.newForPath(path)
    let started = 0
    return inLanes(16, async () => {
      try {
        if (started++ % 2) file.queryInfo('standard::size', NONE)
        else await file.queryInfoAsync('standard::size', NONE)
        return 0
      } catch (error) {
        return Number(isNotFound(error))
      }
    })
  },
})
