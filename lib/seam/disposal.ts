/** Frees a record without waiting for the garbage collector. */
import type { GTypeId } from './addon'
import { nativeExports } from './load-addon'
import { convertGValue } from './node-gtk'
import { Given, addressOfInstance, gtypeOfInstance, lenderOf, revoke } from './wrappers'

const native = nativeExports as {
  startDisposal(recordsBehind: (wrapper: object) => number[]): void
  valuesInUse(): unknown[]
  freeRecord(wrapper: object, address: number, gtype: GTypeId): void
}

/** Marks a wrapper that has a copy or a reference of its own. Those that node-gtk makes may not. */
class Owner extends Given {
  #mayFree = true

  static mayFree(value: object): boolean {
    return #mayFree in value && value.#mayFree
  }

  static forbid(value: object): void {
    if (#mayFree in value) value.#mayFree = false
  }
}

const disposed = new WeakSet<object>()

/** Wraps what a GObject.Value holds. */
export function convertValue(value: object, isBoxed?: true): unknown {
  const wrapper = convertGValue(value)
  return isBoxed && wrapper ? new Owner(wrapper) : wrapper
}

/** The wrapper, the one whose memory it points into, and so on. */
function withLenders(wrapper: object): Set<object> {
  const all = new Set([wrapper])
  for (const each of all) all.add(lenderOf(each) ?? each)
  return all
}

/** Tells the addon how to find the records that a call must not have freed under it. */
export function startDisposal(): void {
  native.startDisposal((wrapper) => [...withLenders(wrapper)].map(addressOfInstance))
}

/** For a wrapper whose memory is used where disposal cannot stop that. Only collection frees it. */
export function neverFreeEarly(wrapper: object): void {
  for (const each of withLenders(wrapper)) Owner.forbid(each)
}

/** What C may have been given a pointer to, through this value. No getter is run. */
function contentsOf(value: object): unknown[] {
  if (gtypeOfInstance(value)) return [lenderOf(value)]
  if (ArrayBuffer.isView(value)) return []
  if (value instanceof Map) return [...value].flat()
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((each): unknown => each.value)
}

/** Whether a call that has not returned was given the record, as when a callback disposes of it. */
function isInUse(record: object): boolean {
  const reached = new Set(native.valuesInUse())
  for (const value of reached) {
    if (typeof value !== 'object' || value === null) continue
    for (const each of contentsOf(value)) reached.add(each)
  }
  return reached.has(record)
}

/** Revokes a wrapper. Frees its record too, if it owns one that C is not using. */
export function disposeRecord(wrapper: object): void {
  const address = addressOfInstance(wrapper)
  const gtype = gtypeOfInstance(wrapper)
  if (address === 0) return
  const frees = Owner.mayFree(wrapper) && !isInUse(wrapper)
  revoke(wrapper)
  disposed.add(wrapper)
  if (frees) native.freeRecord(wrapper, address, gtype)
}

export function isDisposed(value: unknown): value is object {
  return disposed.has(value as object)
}
