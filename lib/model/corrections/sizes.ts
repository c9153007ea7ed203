/** Shorthands for the rows that say how much memory a value holds. */
import type { Row } from './rows'

/** See `Correction.nativeSize`. */
export function sizedBy(formula: string, types: string): Row {
  return [types, { reason: 'it may hold much memory', nativeSize: formula }]
}

/** See `Correction.storesBytes`. */
export function storesBytes(names: string): Row {
  return [names, { reason: 'it stores the bytes that it is given', storesBytes: true }]
}
