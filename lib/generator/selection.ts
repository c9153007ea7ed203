/** Decides which namespaces a run declares. Ids look like `Gio-2.0`. */
import { unixCompanionOf } from '../model/moved-entries'
import { installedNamespaces, requireNamespace, splitNamespaceId } from '../model/repository'

/** The namespaces that `node-gio` exports, and so every folder has. */
export const CORE = ['GLib-2.0', 'GObject-2.0', 'Gio-2.0']

export function nameOf(id: string): string {
  return splitNamespaceId(id)[0]
}

/** Takes `Gtk-4.0`, or `Gtk` if one version is installed. Throws with advice if there is none. */
export function resolveNamespace(given: string): string {
  const [name, version] = /-[\d.]+$/.test(given) ? splitNamespaceId(given) : [given]
  const versions = installedNamespaces().filter((id) => nameOf(id) === name)
  if (version === undefined && versions.length > 1) {
    throw new Error(`${name} is installed in several versions; name one of ${versions.join(', ')}`)
  }
  return `${name}-${requireNamespace(name, version).version}`
}

/** The namespaces with all that they need, sorted. */
export function withDependencies(ids: string[]): string[] {
  const found = new Set(ids)
  for (const id of found) {
    for (const needed of requireNamespace(...splitNamespaceId(id)).dependencies) found.add(needed)
    const companion = unixCompanionOf(nameOf(id))
    if (companion !== undefined) found.add(`${companion}-2.0`)
  }
  return [...found].sort()
}
