/** Finds the entries that the installed GLib keeps apart from their namespace. */
import type { Entry } from '../seam/metadata'
import { camelCase } from './names'
import { findEntry, listEntries, requireNamespace } from './repository'
import { formerId } from './unix-names'

/** One Unix entry of each namespace. If it is missing, they have all moved. */
const UNIX_ENTRIES = new Map([
  ['Gio', 'Gio.UnixInputStream'],
  ['GLib', 'GLib.UnixFDSourceFunc'],
])

/** The namespace, in version 2.0, to which entries of a loaded one have moved. */
export function unixCompanionOf(namespace: string): string | undefined {
  const sample = UNIX_ENTRIES.get(namespace)
  return sample === undefined || findEntry(sample) ? undefined : `${namespace}Unix`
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
