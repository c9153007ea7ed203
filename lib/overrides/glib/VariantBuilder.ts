/** GLib crashes when a builder closes a container that it cannot finish, so their items are counted. */
import { GLib } from '#namespaces'
import { afterSuccess, override } from '../../runtime'
import { wrongType } from '../../support'
import { NESTS_ITS_ARGUMENTS } from './variants/preconditions'

interface Container {
  type: string
  needed: number
  added: number
}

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

// GLib notices only when the builder is half changed, and later frees its parts twice.
override('GLib.VariantBuilder.{new,open}', {
  check(_, [type], label) {
    if (type instanceof GLib.VariantType && !type.isContainer())
      throw wrongType(`${label}: the type`, 'a container type', type.dupString())
  },
})
override('GLib.VariantBuilder.{add_value,open}', NESTS_ITS_ARGUMENTS)

override<object>(
  'GLib.VariantBuilder.open',
  afterSuccess((_, { receiver, args: [type] }) => {
    if (!(type instanceof GLib.VariantType)) return
    const container = { type: type.dupString(), needed: itemsNeededBy(type), added: 0 }
    opened.set(receiver, [...(opened.get(receiver) ?? []), container])
  }),
)

override<object>(
  'GLib.VariantBuilder.add_value',
  afterSuccess((_, { receiver }) => {
    countItem(receiver)
  }),
)

override<object>('GLib.VariantBuilder.close', {
  check(builder, _, label) {
    const { type = '', needed = 0, added = 0 } = opened.get(builder)?.at(-1) ?? {}
    if (added < needed)
      throw new TypeError(
        `${label}: the open "${type}" has ${String(added)} of the ${String(needed)} items that it needs`,
      )
  },
  ...afterSuccess((_, { receiver }) => {
    opened.get(receiver)?.pop()
    countItem(receiver)
  }),
})
