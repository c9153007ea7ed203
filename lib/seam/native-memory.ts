/** What the addon tells V8 about the memory behind wrappers. */
import type { GTypeId } from './addon'
import { nativeExports } from './load-addon'
import type { TypeRef } from './metadata'

/** A constant, a field or a C function that takes only the value. */
export type SizeFactor =
  number | { type: TypeRef; offset: number } | { type: TypeRef; namespace: string; symbol: string }

interface NativeMemory {
  /** From now on, each value of the type is measured as it is wrapped, by a sum of products. */
  defineSize: (gtype: GTypeId, sum: SizeFactor[][]) => void
  /** Counts bytes that a wrapper has gained. Without them, measures one that the addon did not make. */
  weigh: (wrapper: unknown, bytes?: number) => void
}

export const { defineSize, weigh } = nativeExports as NativeMemory
