import { Gio, GLib, inMainLoop } from '../measure/raw-node-gtk.cjs'
import { measure } from '../measure/measure.cjs'

const { NONE } = Gio.FileQueryInfoFlags
const PRIORITY = GLib.PRIORITY_DEFAULT
const BATCH = 1000

void measure({
  'query-info'(path, inFlight) {
    const file = Gio.File.newForPath(path)
    return (count) =>
      inMainLoop((finish) => {
        let [sum, pending] = [0, count]
        function start(): void {
          if (count-- <= 0) return
          file.queryInfoAsync('standard::size', NONE, PRIORITY, null, (_file, result) => {
            sum += Number(file.queryInfoFinish(result).getSize())
            if (--pending === 0) finish(sum)
            start()
          })
        }
        for (let lane = 0; lane < Number(inFlight); lane++) start()
      })
  },

  'load-contents'(path) {
    const file = Gio.File.newForPath(path)
    return (count) => {
      let sum = 0
      while (count-- > 0) {
        const [, contents] = file.loadContents(null)
        sum += contents.length + (contents.at(-1) ?? 0)
      }
      return sum
    }
  },

  list: (path) => () =>
    inMainLoop((finish) => {
      const folder = Gio.File.newForPath(path)
      folder.enumerateChildrenAsync('standard::name', NONE, PRIORITY, null, (_folder, opened) => {
        const children = folder.enumerateChildrenFinish(opened)
        let sum = 0
        function next(): void {
          children.nextFilesAsync(BATCH, PRIORITY, null, (_children, result) => {
            const infos = children.nextFilesFinish(result)
            for (const info of infos) sum += info.getName().length
            if (infos.length > 0) next()
            else finish(sum)
          })
        }
        next()
      })
    }),
})
