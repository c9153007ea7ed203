/** `get`, `set` and `watch`. */
import { Gio } from '#namespaces'
import { addMembers, connect, disconnectIfConnected, holdProcess } from '../../../runtime'
import { type Guard, guardOf, wrongType } from '../../../support'
import { checkType, keyOf, valueFor } from '../settings/keys'

function read(settings: Gio.Settings, name: unknown, type?: unknown): unknown {
  const key = keyOf(settings, name)
  if (type !== undefined) checkType(key, type)
  return settings.getValue(key.name).deepUnpack()
}

addMembers<Gio.Settings>('Gio.Settings', {
  get(name: unknown, type?: unknown): unknown {
    return read(this, name, type)
  },
  set(name: unknown, value: unknown): void {
    const key = keyOf(this, name)
    const variant = valueFor(key, value)
    // Ask first: some backends warn of a refused write, and delayed settings accept any.
    if (!this.isWritable(key.name) || !this.setValue(key.name, variant))
      throw new Error(`${key.label} is not writable`)
  },
  watch(name: unknown, ...rest: unknown[]): Guard {
    const [type, handler] = rest.length > 1 ? rest : [undefined, rest[0]]
    const key = keyOf(this, name)
    if (type !== undefined) checkType(key, type)
    if (typeof handler !== 'function')
      throw wrongType('Gio.Settings.watch: argument "handler"', 'a function', handler)
    const id = connect(this, `changed::${key.name}`, (): void => {
      const value = this.getValue(key.name)
      // Backends also announce writes that change nothing, and some announce a write twice.
      if (value.equal(last)) return
      last = value
      Reflect.apply(handler, this, [value.deepUnpack()])
    })
    // A backend need only announce keys that were read after the handler was connected.
    let last = this.getValue(key.name)
    const hold = holdProcess(this)
    return guardOf(() => {
      disconnectIfConnected(this, id)
      hold.close()
    })
  },
})
