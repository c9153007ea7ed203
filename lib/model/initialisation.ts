/** Which library must be initialised before a function is called or a class is constructed. */
import type { Callable } from './callable'
import { correctionFor } from './corrections'
import { libraryRow } from './corrections/libraries'
import { ancestry, qualifiedName } from './members'

export function libraryOfClass(name: string): string | undefined {
  for (const entry of ancestry(name)) {
    const library =
      libraryRow(entry.namespace)?.needsInit ?? correctionFor(qualifiedName(entry))?.needsInit
    if (library !== undefined) return library
  }
  return undefined
}

export function libraryOfCallable(callable: Callable): string | undefined {
  const { id, namespace, owner, kind, name } = callable
  const row = libraryRow(namespace)
  if (row?.except?.test(name)) return undefined
  const own = row?.needsInit ?? (id ? correctionFor(id)?.needsInit : undefined)
  return own ?? (kind === 'constructor' && owner !== undefined ? libraryOfClass(owner) : undefined)
}
