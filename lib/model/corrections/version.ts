import { requireNamespace } from '../repository'

/** For rows that hold for only one of the versions that share a table, as GTK 3 and 4 do. */
export function isVersion(namespace: string, version: string): boolean {
  return requireNamespace(namespace).version === version
}
