import { Gio, toReadable } from 'node-gio'
import { countBytes } from '../measure/count-bytes.mjs'
import { measure } from '../measure/measure.cjs'

const { NONE } = Gio.FileQueryInfoFlags

await measure({
  'query-info'(path, inFlight) {
    const file = Gio.File.newForPath(path)
    return async (count) => {
      let sum = 0
      async function lane(): Promise<void> {
        while (count-- > 0) {
          const info = await file.queryInfoAsync('standard::size', NONE)
          sum += Number(info.getSize())
        }
      }
      await Promise.all(Array.from({ length: Number(inFlight) }, lane))
      return sum
    }
  },

  'load-contents'(path) {
    const file = Gio.File.newForPath(path)
    return (count) => {
      let sum = 0
      while (count-- > 0) {
        const [, contents] = file.loadContents()
        sum += contents.length + (contents.at(-1) ?? 0)
      }
      return sum
    }
  },

  list: (path) => async () => {
    let sum = 0
    const children = await Gio.File.newForPath(path).enumerateChildrenAsync('standard::name', NONE)
    for await (const info of children) sum += info.getName().length
    return sum
  },

  stream: (path) => async () => countBytes(toReadable(await Gio.File.newForPath(path).readAsync())),
})
