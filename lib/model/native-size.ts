/** How to measure the memory that a value of a type holds. */
import type { TypeRef } from '../seam/metadata'
import type { SizeFactor } from '../seam/native-memory'
import { correctionFor } from './corrections'
import { findEntry, readCallable } from './repository'

function factorOf(type: string, name: string): SizeFactor | undefined {
  if (/^\d/.test(name)) return Number(name)
  const getter = readCallable(type, 'functions', name)
  if (getter?.symbol !== undefined) {
    const { symbol, returns } = getter
    return { namespace: type.slice(0, type.indexOf('.')), symbol, type: returns.type }
  }
  const entry = findEntry(type)
  const field = entry?.kind === 'record' && entry.fields.find((each) => each.name === name)
  return field ? { offset: field.offset, type: field.type } : undefined
}

/** A sum of products. Undefined if the type has no row, or this version lacks what the row names. */
export function nativeSizeOf(type: string): SizeFactor[][] | undefined {
  const sum = correctionFor(type)
    ?.nativeSize?.split(' + ')
    .map((product) => product.split(' * ').map((name) => factorOf(type, name)))
  return sum?.flat().includes(undefined) ? undefined : (sum as SizeFactor[][] | undefined)
}

/** The type whose size stands for a factor that is no number. */
export function measuredType(type: TypeRef): string | undefined {
  if (type.kind === 'variant') return 'GLib.Variant'
  return type.kind === 'struct' || type.kind === 'object' ? type.name : undefined
}
