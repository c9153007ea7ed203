/** Decides which namespaces a run declares. Ids look like `Gio-2.0`. */
import { unixCompanionOf } from '../../model/moved-entries'
import type { NamespaceInfo } from '../../seam/metadata'
import { installedNamespaces, requireNamespace, splitNamespaceId } from '../../model/repository'

/** The namespaces that `node-gio` exports, and so every folder has. */
export const CORE = ['GLib-2.0', 'GObject-2.0', 'Gio-2.0']

export function nameOf(id: string): string {
  return splitNamespaceId(id)[0]
}

/** One process, and so one folder, has room for one version of a namespace. */
function requireBesideOthers(name: string, version?: string): NamespaceInfo {
  try {
    return requireNamespace(name, version)
  } catch (cause) {
    const clash = /namespace '(.+)' version '(.+)', but '(.+)' is already loaded/.exec(
      String(cause),
    )
    if (!clash) throw cause
    const [, shared, wanted, loaded] = clash
    const need = shared === name ? '' : `, which ${name} needs,`
    throw new Error(
      `${shared}-${loaded} and ${shared}-${wanted}${need} cannot be declared together; give each a folder with --out`,
      { cause },
    )
  }
}

/** Takes `Gtk-4.0`, or `Gtk` if one version is installed. Throws with advice if there is none. */
export function resolveNamespace(given: string): string {
  const [name, version] = /-[\d.]+$/.test(given) ? splitNamespaceId(given) : [given]
  const versions = installedNamespaces().filter((id) => nameOf(id) === name)
  if (version === undefined && versions.length > 1) {
    throw new Error(`${name} is installed in several versions; name one of ${versions.join(', ')}`)
  }
  return `${name}-${requireBesideOthers(name, version).version}`
}

/** The namespaces with all that they need, sorted. */
export function withDependencies(ids: string[]): string[] {
  const found = new Set(ids)
  for (const id of found) {
    for (const needed of requireBesideOthers(...splitNamespaceId(id)).dependencies)
      found.add(needed)
    const companion = unixCompanionOf(nameOf(id))
    if (companion !== undefined) found.add(`${companion}-2.0`)
  }
  return [...found].sort()
}
