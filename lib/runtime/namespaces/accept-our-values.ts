/**
 * A namespace that the program loads with node-gtk alone keeps node-gtk's behaviour. But GLib and Gio
 * now give values that node-gtk would take for null, so a call with one of those goes to our invoker.
 */
import { describeFunction, describeMember } from '../../model/describe'
import type { Callable } from '../../model/callable'
import { ancestry, qualifiedName } from '../../model/members'
import { camelCase } from '../../model/names'
import { findEntry, listEntries } from '../../model/repository'
import { isDisposed } from '../../seam/disposal'
import { type AnyFunction, internalFieldCount } from '../../seam/node-gtk'
import type { Place } from '../../seam/node-gtk/own-functions'
import { gtypeOfInstance } from '../../seam/wrappers'
import { makeFunction } from '../calls/function'
import { GError } from '../errors/gerror'

function callableAt([owner, key]: Place): Callable | undefined {
  const isIt = ({ name }: { name: string }): boolean => name === key || camelCase(name) === key
  if (!owner.includes('.'))
    return describeFunction(`${owner}.${listEntries(owner).findLast(isIt)?.name ?? key}`)
  for (const type of [findEntry(owner), ...ancestry(owner)]) {
    const found = type && 'functions' in type && type.functions.find(isIt)
    if (found) return describeMember(qualifiedName(type), 'functions', found.name)
  }
  return undefined
}

/** A Buffer, a GError, a disposed record, or a wrapper that node-gtk has not made. */
function isOurs(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  if (value instanceof Uint8Array || value instanceof GError) return true
  return (internalFieldCount(value) === 0 && gtypeOfInstance(value) !== 0) || isDisposed(value)
}

export function acceptOurValues(own: AnyFunction, place: () => Place): AnyFunction {
  let callable: Callable | undefined
  let ours: AnyFunction | undefined
  return function (...args) {
    if (!args.some(isOurs)) return own.apply(this, args)
    const inputs = (callable ??= callableAt(place()))?.inputs ?? []
    // node-gtk does take a Buffer for an array of bytes.
    const needsUs = inputs.some(({ type }, index) => type.kind !== 'array' && isOurs(args[index]))
    return (needsUs ? (ours ??= makeFunction(place()[1], () => callable)) : own).apply(this, args)
  }
}
