import Gio from 'gi://Gio'
import GLib from 'gi://GLib'
import { measure } from '../measure/measure.js'

const { NONE } = Gio.FileQueryInfoFlags
const PRIORITY = GLib.PRIORITY_DEFAULT
const BATCH = 1000

await measure({
  'query-info'(path, inFlight) {
    Gio._promisify(Gio.File.prototype, 'query_info_async')
    const file = Gio.File.new_for_path(path)
    return async (count) => {
      let sum = 0
      async function lane() {
        while (count-- > 0) {
          const info = await file.query_info_async('standard::size', NONE, PRIORITY, null)
          sum += info.get_size()
        }
      }
      await Promise.all(Array.from({ length: Number(inFlight) }, lane))
      return sum
    }
  },

  'query-info-by-callback'(path, inFlight) {
    const file = Gio.File.new_for_path(path)
    return (count) =>
      new Promise((resolve) => {
        let [sum, pending] = [0, count]
        function ready(_file, result) {
          sum += file.query_info_finish(result).get_size()
          if (--pending === 0) resolve(sum)
          start()
        }
        function start() {
          if (count-- > 0) file.query_info_async('standard::size', NONE, PRIORITY, null, ready)
        }
        for (let lane = 0; lane < Number(inFlight); lane++) start()
      })
  },

  'load-contents'(path) {
    const file = Gio.File.new_for_path(path)
    return (count) => {
      let sum = 0
      while (count-- > 0) {
        const [, contents] = file.load_contents(null)
        sum += contents.length + contents[contents.length - 1]
      }
      return sum
    }
  },

  list(path) {
    Gio._promisify(Gio.File.prototype, 'enumerate_children_async')
    Gio._promisify(Gio.FileEnumerator.prototype, 'next_files_async')
    const folder = Gio.File.new_for_path(path)
    return async () => {
      const children = await folder.enumerate_children_async('standard::name', NONE, PRIORITY, null)
      let sum = 0
      for (;;) {
        const infos = await children.next_files_async(BATCH, PRIORITY, null)
        if (infos.length === 0) return sum
        for (const info of infos) sum += info.get_name().length
      }
    }
  },
})
