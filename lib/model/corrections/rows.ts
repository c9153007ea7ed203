/** Shorthands for the rows that several tables have. */
import type { ArgumentInfo, ArrayType, TypeRef } from '../../seam/metadata'
import type { Correction } from './correction'

/**
 * A correction and the names that it applies to, separated by white space. A name is an id (see
 * `Callable.id`) without its namespace, `Type:property`, or `prefix*` for all that begin so.
 * Rows for one name are merged, and errors give the last one's reason.
 */
export type Row = [names: string, correction: Correction]

export const FILE_NAME: TypeRef = { kind: 'filename' }

export function arrayOf(element: TypeRef, more: Partial<ArrayType> = {}): ArrayType {
  return { kind: 'array', container: 'c', element, zeroTerminated: false, inline: false, ...more }
}

export function argument(name: string, type: TypeRef): ArgumentInfo {
  return { name, type, direction: 'in', transfer: 'none', nullable: false, callerAllocates: false }
}

export function refuse(reason: string, names: string): Row {
  return [names, { reason, refuse: true }]
}

export function madeBy(advice: string, types: string): Row {
  return [types, { reason: advice, noConstruct: true }]
}

export function endsLoans(names: string): Row {
  return [names, { reason: 'it may free what points into its receiver', endsLoans: true }]
}

export function pointsToReceiver(names: string): Row {
  return [names, { reason: 'it points to its owner, without a reference', borrows: 'outputs' }]
}

export function immortal(types: string): Row {
  return [types, { reason: 'it is never freed', immortal: true }]
}

/** For a function whose output is as long as the argument says. */
export function requestsLength(names: string, arg: string): Row {
  const reason = 'the caller says how many bytes it wants'
  const args = { [arg]: { direction: 'in', transfer: 'none', isRequest: true } } as const
  return [names, { reason, args }]
}

export function needsInit(library: string, names: string): Row {
  return [names, { reason: `it crashes before ${library} is initialised`, needsInit: library }]
}

export function aborts(names: string): Row {
  return [names, { reason: 'it ends the process if it fails', aborts: true }]
}

export function mayReturnNull(names: string): Row {
  return [names, { reason: 'the result is NULL where there is none', returns: { nullable: true } }]
}

/** As `mayReturnNull`, for out arguments. */
export function mayGiveNull(names: string, outputs: string): Row {
  const args = Object.fromEntries(outputs.split(' ').map((name) => [name, { nullable: true }]))
  return [names, { reason: 'an output is NULL where there is none', args }]
}

export function needs(types: string, properties: string): Row {
  return [types, { reason: 'C uses these without checking them', needs: properties.split(' ') }]
}

export function sharesFinish(name: string, finish: string): Row {
  return [name, { reason: 'it shares the finish function of a sibling', finish }]
}

/** Gives an argument one of the callback types that Gio's table defines for items of a list. */
export function comparesItems(names: string, arg: string, callback: string): Row {
  const type: TypeRef = { kind: 'callback', name: `Gio.${callback}` }
  return [names, { reason: 'the items compared are objects', args: { [arg]: { type } } }]
}
