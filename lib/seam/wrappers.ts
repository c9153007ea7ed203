/** Tells true wrappers from everything else, and finds the pointer behind them. */
import { ADDRESS, GTYPE, type GTypeId, PLAN, addon, exchange } from './addon'
import { innerAddressOf, locateCairo } from './node-gtk/cairo'
import { type AnyFunction, type Members, addressOf, internalFieldCount } from './node-gtk'

const G_TYPE_NONE = 4
const G_TYPE_PARAM = 76

/** A constructor that returns its argument lets a subclass put private fields on any object. */
export const Given = function (target: object): object {
  return target
} as unknown as new (target: object) => object

/** Keeps a record alive for the wrappers that point into it. */
const wholes = new WeakMap<object, object>()

const endings = new WeakMap<object, () => void>()

/** Private fields cannot be forged, inherited or seen, and cost next to nothing to read. */
class Stamp extends Given {
  #address: number
  readonly #gtype: GTypeId
  #parts: Stamp[] | undefined
  #isValid: (() => boolean) | undefined

  constructor(wrapper: object, address: number, gtype: GTypeId) {
    super(wrapper)
    this.#address = address
    this.#gtype = gtype
  }

  static read(value: object): boolean {
    if (!(#address in value)) return false
    exchange[ADDRESS] = value.#isValid?.() === false ? 0 : value.#address
    exchange[GTYPE] = value.#gtype
    return true
  }

  static revoke(value: object): void {
    if (!(#address in value)) return
    endings.get(value)?.()
    endings.delete(value)
    value.#address = 0
    for (const part of value.#parts ?? []) Stamp.revoke(part)
  }

  static restrict(value: object, isValid: () => boolean): void {
    if (#address in value) value.#isValid = isValid
  }

  static part(whole: Stamp, prototype: object, offset: number, gtype: GTypeId): Stamp {
    const address = whole.#address + offset
    const parts = (whole.#parts ??= [])
    let part = parts.find((each) => each.#address === address && each.#gtype === gtype)
    if (!part) {
      parts.push((part = new Stamp(Object.create(prototype) as object, address, gtype)))
      wholes.set(part, whole)
      part.#isValid = whole.#isValid
    }
    return part
  }
}

function stampIfWrapper(value: object): boolean {
  if (internalFieldCount(value) === 0) return false
  let gtype = Object.hasOwn(value, '__gtype__') ? Number((value as Members).__gtype__) : NaN
  if (!Number.isSafeInteger(gtype) || gtype < 0) {
    const found = locateCairo(value)
    return found !== undefined && Stamp.read(new Stamp(value, ...found))
  }
  // A record without a GType uses the substitute GType on its prototype.
  if (gtype === G_TYPE_NONE)
    gtype = Number((Object.getPrototypeOf(value) as Members).__gtype__ ?? 0)
  if (!gtype) return false
  // node-gtk wraps the GParamSpec of a GValue in a C++ object, and gives that wrapper no class.
  const isBare = !('__gtype__' in (Object.getPrototypeOf(value) as object))
  const isIndirect = isBare && addon.isA(gtype, G_TYPE_PARAM)
  return Stamp.read(new Stamp(value, isIndirect ? innerAddressOf(value) : addressOf(value), gtype))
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

/** The wrapper of a record that lies inside a live wrapper's. It lives and ends with that one. */
export function wrapPart(whole: object, prototype: object, offset: number, gtype: GTypeId): object {
  return Stamp.part(whole as Stamp, prototype, offset, gtype)
}

/** Notes that a wrapper points into another's memory. */
export function setLender(wrapper: object, lender: object): void {
  wholes.set(wrapper, lender)
}

/** The wrapper whose memory this one points into, if there is one. */
export function lenderOf(wrapper: object): object | undefined {
  return wholes.get(wrapper)
}

/** Plain loops into an array of the right size: anything else costs more than converting the entries. */
export function entriesOf(table: unknown, numericKeys: boolean): unknown[] | undefined {
  let next = 0
  if (table instanceof Map) {
    const entries = new Array<unknown>(2 * table.size)
    for (const [key, value] of table) {
      entries[next++] = key
      entries[next++] = value
    }
    // A subclass may yield fewer.
    if (next < entries.length) entries.length = next
    return entries
  }
  if (typeof table !== 'object' || table === null) return undefined
  const prototype: unknown = Object.getPrototypeOf(table)
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return undefined
  const keys = Object.keys(table)
  const entries = new Array<unknown>(2 * keys.length)
  for (const key of keys) {
    entries[next++] = numericKeys ? Number(key) : key
    entries[next++] = (table as Members)[key]
  }
  return entries
}

/** Makes a wrapper work only while the test passes. This replaces an earlier test. */
export function restrict(wrapper: object, isValid: () => boolean): void {
  locate(wrapper)
  Stamp.restrict(wrapper, isValid)
}

/** Runs the action just before a wrapper is revoked. This replaces an earlier action. */
export function beforeRevoking(wrapper: object, action: () => void): void {
  endings.set(wrapper, action)
}

/** Makes every later use of a wrapper throw. */
export function revoke(wrapper: object): void {
  Stamp.revoke(wrapper)
}
