/** GLib crashes when a builder closes a container that it cannot finish, so their items are counted. */
import type { GLib } from '#namespaces'
import { memberFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'

interface Container {
  type: string
  needed: number
  added: number
}

const OWNER = 'GLib.VariantBuilder'

const opened = new WeakMap<object, Container[]>()

function itemsNeededBy(type: GLib.VariantType): number {
  if (type.isArray() || type.isMaybe()) return type.isDefinite() ? 0 : 1
  if (type.isVariant()) return 1
  return type.dupString() === 'r' ? 0 : Number(type.nItems())
}

function countItem(builder: object): void {
  const container = opened.get(builder)?.at(-1)
  if (container) container.added++
}

extend(OWNER, ({ prototype }) => {
  const open = memberFunction(OWNER, 'open')
  const addValue = memberFunction(OWNER, 'add_value')
  const close = memberFunction(OWNER, 'close')
  defineMembers<object>(prototype, {
    open(type: GLib.VariantType): void {
      open.call(this, type)
      const container = { type: type.dupString(), needed: itemsNeededBy(type), added: 0 }
      opened.set(this, [...(opened.get(this) ?? []), container])
    },
    addValue(value: GLib.Variant): void {
      addValue.call(this, value)
      countItem(this)
    },
    close(): void {
      const container = opened.get(this)?.at(-1)
      if (container && container.added < container.needed) {
        const { type, needed, added } = container
        throw new TypeError(
          `${OWNER}.close: the open "${type}" has ${String(added)} of the ${String(needed)} items that it needs`,
        )
      }
      close.call(this)
      opened.get(this)?.pop()
      countItem(this)
    },
  })
})
