import { readdirSync } from 'node:fs'
import { typelib } from '../seam/typelib'
import { didYouMean } from '../support/nearest-name'
import type { CallableInfo, Entry, MemberGroup, NamespaceInfo } from '../seam/metadata'

/** Every typelib on the search path, as `Gio-2.0`, sorted. */
export function installedNamespaces(): string[] {
  const files = typelib.typelibSearchPath().flatMap((folder) => {
    try {
      return readdirSync(folder)
    } catch {
      return []
    }
  })
  const names = files.filter((file) => file.endsWith('.typelib')).map((file) => file.slice(0, -8))
  return [...new Set(names)].sort()
}

/** Says how to install a typelib on the common distributions. */
function installAdvice(name: string, version?: string): string {
  const core = ['GLib', 'GObject', 'Gio', 'GModule'].includes(name)
  const debian = core ? 'gir1.2-glib-2.0' : `gir1.2-${name.toLowerCase()}-${version ?? '*'}`
  return `install the package with ${name}-${version ?? '*'}.typelib (on Debian and Ubuntu usually ${debian})`
}

function explainFailure(name: string, version: string | undefined, cause: unknown): Error {
  const wanted = version === undefined ? name : `${name}-${version}`
  const reason = cause instanceof Error ? cause.message : String(cause)
  const missing = /namespace '([^']+)'(?:, version '([^']+)')?.* not found/.exec(reason)
  if (!missing?.[1]) return new Error(`Cannot load ${wanted}: ${reason}`)
  const advice = installAdvice(missing[1], missing[2])
  if (missing[1] !== name) return new Error(`${wanted} needs ${missing[1]}: ${advice}`)
  const installed = installedNamespaces()
  const known = version === undefined ? installed.map((id) => id.replace(/-[^-]*$/, '')) : installed
  return new Error(`Namespace ${wanted} is not installed: ${advice}${didYouMean(wanted, known)}`)
}

/** Loads a typelib and those that it needs. */
export function requireNamespace(name: string, version?: string): NamespaceInfo {
  if (typeof name !== 'string' || !/^[\w-]+$/.test(name)) {
    throw new TypeError(`A namespace is named like "Gio", not ${JSON.stringify(name)}`)
  }
  if (version !== undefined && (typeof version !== 'string' || !/^[\w.]+$/.test(version))) {
    throw new TypeError(`A namespace version is a string like "2.0", not ${String(version)}`)
  }
  try {
    return JSON.parse(typelib.requireNamespace(name, version)) as NamespaceInfo
  } catch (cause) {
    throw explainFailure(name, version, cause)
  }
}

const libraryFailures = new Map<string, string | undefined>()

/** Why a shared library of a namespace cannot be opened. Cached, since libgirepository reports it once. */
export function libraryFailure(namespace: string): string | undefined {
  if (!libraryFailures.has(namespace))
    libraryFailures.set(namespace, typelib.openLibraries(namespace))
  return libraryFailures.get(namespace)
}

/** Whether a library lacks a function: typelibs also list inline ones, and those of plug-ins. */
export function lacksSymbol(namespace: string, symbol: string): boolean {
  return libraryFailure(namespace) === undefined && !typelib.hasSymbol(namespace, symbol)
}

/** Splits `GObject-2.0` into name and version. */
export function splitNamespaceId(id: string): [name: string, version: string] {
  const dash = id.lastIndexOf('-')
  return [id.slice(0, dash), id.slice(dash + 1)]
}

export function listEntries(namespace: string): Pick<Entry, 'name' | 'kind'>[] {
  return JSON.parse(typelib.listEntries(namespace)) as Entry[]
}

const entries = new Map<string, Entry>()

/** Reads `Gio.File` from a loaded namespace. */
export function findEntry(qualifiedName: string): Entry | undefined {
  let entry = entries.get(qualifiedName)
  if (!entry) {
    const json = typelib.describeEntry(qualifiedName)
    if (json) entries.set(qualifiedName, (entry = JSON.parse(json) as Entry))
  }
  return entry
}

export function readCallable(
  qualifiedName: string,
  group?: MemberGroup,
  member?: string,
): CallableInfo | undefined {
  const json = typelib.describeCallable(qualifiedName, group, member)
  return json === undefined ? undefined : (JSON.parse(json) as CallableInfo)
}

/** Where each virtual method of a class or interface lies in its C struct. */
export function vtableOffsets(qualifiedName: string): Partial<Record<string, number>> {
  return JSON.parse(typelib.describeVtable(qualifiedName)) as Record<string, number>
}

/** The enum that lists the codes of an error domain, if its namespace is loaded. */
export function errorEnumOf(domain: string): Entry | undefined {
  const name = typelib.errorEnumOf(domain)
  return name === undefined ? undefined : findEntry(name)
}
