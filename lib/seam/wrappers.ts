/** Tells true wrappers from everything else, and finds the pointer behind them. */
import { ADDRESS, GTYPE, type GTypeId, PLAN, addon, exchange } from './addon'
import {
  type AnyFunction,
  type Members,
  addressOf,
  basePrototype,
  internalFieldCount,
} from './node-gtk'

const G_TYPE_NONE = 4
const G_TYPE_PARAM = 76

/** A constructor that returns its argument lets a subclass put private fields on any object. */
const Given = function (target: object): object {
  return target
} as unknown as new (target: object) => object

/** Private fields cannot be forged, inherited or seen, and cost next to nothing to read. */
class Stamp extends Given {
  #address: number
  readonly #gtype: GTypeId

  constructor(wrapper: object, address: number, gtype: GTypeId) {
    super(wrapper)
    this.#address = address
    this.#gtype = gtype
  }

  static read(value: object): boolean {
    if (!(#address in value)) return false
    exchange[ADDRESS] = value.#address
    exchange[GTYPE] = value.#gtype
    return true
  }

  static revoke(value: object): void {
    if (#address in value) value.#address = 0
  }
}

function stampIfWrapper(value: object): boolean {
  if (internalFieldCount(value) === 0 || !Object.hasOwn(value, '__gtype__')) return false
  let gtype = Number((value as Members).__gtype__)
  // A record without a GType goes by the stand-in on its prototype.
  if (gtype === G_TYPE_NONE)
    gtype = Number((Object.getPrototypeOf(value) as Members).__gtype__ ?? 0)
  // node-gtk's own wrappers of a GParamSpec hold another pointer.
  const isObject = Object.prototype.isPrototypeOf.call(basePrototype, value)
  if (!gtype || (!isObject && addon.isA(gtype, G_TYPE_PARAM))) return false
  return Stamp.read(new Stamp(value, addressOf(value), gtype))
}

/** Puts a wrapper's address and GType in the exchange, or zeroes for anything else. */
export function locate(value: unknown): void {
  if (typeof value === 'object' && value !== null && (Stamp.read(value) || stampIfWrapper(value)))
    return
  exchange[ADDRESS] = exchange[GTYPE] = 0
}

/** The GType of a live wrapper; 0 for anything else. */
export function gtypeOfInstance(value: unknown): GTypeId {
  locate(value)
  return exchange[ADDRESS] ? (exchange[GTYPE] ?? 0) : 0
}

/** The pointer behind a live wrapper; 0 for anything else. Two wrappers of one record share it. */
export function addressOfInstance(value: unknown): number {
  locate(value)
  return exchange[ADDRESS] ?? 0
}

/** Calls a native function that finds an id and the receiver in the exchange. */
export function callWith(
  native: AnyFunction,
  id: number,
  receiver: unknown,
  args: unknown[],
): unknown {
  locate(receiver)
  exchange[PLAN] = id
  // As `this`, the receiver also stays safe from the garbage collector.
  return Reflect.apply(native, receiver, args)
}

/** A wrapper for what node-gtk cannot be asked to wrap: fundamental types and plain structs. */
export function wrapPointer(prototype: object, address: number, gtype: GTypeId): object {
  return new Stamp(Object.create(prototype) as object, address, gtype)
}

/** Plain loops: `flat` and `flatMap` would cost more than converting the entries. */
function entriesOf(table: unknown, numericKeys: boolean): unknown[] | undefined {
  const entries: unknown[] = []
  if (table instanceof Map) {
    for (const [key, value] of table) entries.push(key, value)
    return entries
  }
  if (typeof table !== 'object' || table === null) return undefined
  const prototype: unknown = Object.getPrototypeOf(table)
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return undefined
  for (const key of Object.keys(table))
    entries.push(numericKeys ? Number(key) : key, (table as Members)[key])
  return entries
}

addon.setHooks({
  locate,
  entriesOf,
  revoke: (wrapper) => {
    Stamp.revoke(wrapper)
  },
})
