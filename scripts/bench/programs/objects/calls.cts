// The works that node-gio and node-gtk spell alike.
import type * as NodeGio from 'node-gio'
import type { SetUp } from '../measure/measure.cjs'

export function callWorks(Gio: typeof NodeGio.Gio): Record<string, SetUp> {
  const action = Gio.SimpleAction.new('work', null)
  return {
    call: () => (count) => {
      let sum = 0
      while (count-- > 0) if (action.getEnabled()) sum++
      return sum
    },

    property: () => (count) => {
      let sum = 0
      while (count-- > 0) if (action.enabled) sum++
      return sum
    },

    signal() {
      const { ABORTED } = Gio.MountOperationResult // which is 1
      let sum = 0
      const operation = new Gio.MountOperation()
      operation.on('reply', (result) => void (sum += result))
      return (count) => {
        sum = 0
        while (count-- > 0) operation.reply(ABORTED)
        return sum
      }
    },

    'new-for-path': () => (count) => {
      let sum = 0
      let file: NodeGio.Gio.File | undefined
      while (count-- > 0) if ((file = Gio.File.newForPath('/etc/hostname'))) sum++
      return file?.getBasename() === 'hostname' ? sum : 0
    },
  }
}

/** Each callback adds the next. */
export function chainIdles(
  GLib: typeof NodeGio.GLib,
  count: number,
  finish: (sum: number) => void,
): void {
  let sum = 0
  function onIdle(): boolean {
    if (++sum < count) GLib.idleAdd(GLib.PRIORITY_DEFAULT_IDLE, onIdle)
    else finish(sum)
    return GLib.SOURCE_REMOVE
  }
  GLib.idleAdd(GLib.PRIORITY_DEFAULT_IDLE, onIdle)
}
