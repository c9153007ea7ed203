/** Finds the entries that the installed GLib keeps apart from their namespace. */
import type { Entry } from '../seam/metadata'
import { camelCase } from './names'
import { findEntry, listEntries, requireNamespace } from './repository'
import { formerId } from './unix-names'

/** Where a namespace lacks this entry, its Unix entries have moved. */
const WITNESSES = new Map([
  ['Gio', 'Gio.UnixInputStream'],
  ['GLib', 'GLib.UnixFDSourceFunc'],
])

/** The namespace, in version 2.0, to which entries of a loaded one have moved. */
export function unixCompanionOf(namespace: string): string | undefined {
  const witness = WITNESSES.get(namespace)
  return witness === undefined || findEntry(witness) ? undefined : `${namespace}Unix`
}

export interface MovedEntry extends Pick<Entry, 'kind'> {
  /** `GioUnix.mounts_get` */
  id: string
  /** `mountsGet` */
  key: string
  /** `unixMountsGet` */
  formerKey: string
}

export function movedEntries(namespace: string): MovedEntry[] {
  const companion = unixCompanionOf(namespace)
  if (companion === undefined) return []
  requireNamespace(companion, '2.0')
  return listEntries(companion).flatMap(({ name, kind }) => {
    const id = `${companion}.${name}`
    const former = formerId(id)
    const spelt = kind === 'function' ? camelCase : String
    const formerKey = spelt(former.slice(namespace.length + 1))
    return findEntry(former) ? [] : { id, kind, key: spelt(name), formerKey }
  })
}
