import Gio from 'gi://Gio'
import GLib from 'gi://GLib'
import { measure } from '../measure/measure.js'

const action = Gio.SimpleAction.new('work', null)

await measure({
  call: () => (count) => {
    let sum = 0
    while (count-- > 0) if (action.get_enabled()) sum++
    return sum
  },

  property: () => (count) => {
    let sum = 0
    while (count-- > 0) if (action.enabled) sum++
    return sum
  },

  signal() {
    const { ABORTED } = Gio.MountOperationResult
    let sum = 0
    const operation = new Gio.MountOperation()
    operation.connect('reply', (_operation, result) => void (sum += result))
    return (count) => {
      sum = 0
      while (count-- > 0) operation.reply(ABORTED)
      return sum
    }
  },

  idle: () => (count) =>
    new Promise((resolve) => {
      let sum = 0
      function onIdle() {
        if (++sum < count) GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, onIdle)
        else resolve(sum)
        return GLib.SOURCE_REMOVE
      }
      GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, onIdle)
    }),

  'new-for-path': () => (count) => {
    let sum = 0
    let file
    while (count-- > 0) if ((file = Gio.File.new_for_path('/etc/hostname'))) sum++
    return file.get_basename() === 'hostname' ? sum : 0
  },
})
