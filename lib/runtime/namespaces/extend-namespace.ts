/** Extends node-gtk's namespaces. Each entry is worked on when it is first used, by JavaScript or by C. */
import { makeFunction } from '../calls/function'
import { ensureInitialised, whenInitialised } from '../calls/initialisation'
import { libraryRow } from '../../model/corrections/libraries'
import { registerTypes, requireUnregistered } from '../../seam/node-gtk/unregistered-types'
import { describeFunction } from '../../model/describe'
import { requireDescriptors } from '../../seam/descriptors'
import type { Entry } from '../../seam/metadata'
import { unixCompanionOf } from '../../model/moved-entries'
import { camelCase } from '../../model/names'
import {
  findEntry,
  libraryFailure,
  listEntries,
  requireNamespace,
  splitNamespaceId,
} from '../../model/repository'
import { defineUndescribedProperties } from '../objects/properties'
import { type GTypeId, addon } from '../../seam/addon'
import { type Class, type Members, internals, requireModule } from '../../seam/node-gtk'
import { wrapPointer } from '../../seam/wrappers'
import { weighSurfaces } from '../../seam/node-gtk/cairo-surfaces'
import { classOf } from '../../seam/node-gtk/class-of'
import { defineSpellings } from '../objects/properties'
import { extendEntry } from './extend-entry'
import { mixInterfaces, unmixInterfaces } from '../../seam/node-gtk/interfaces'
import { type Original, extendLazily } from '../../seam/node-gtk/lazy-entries'
import { defineUnixAliases } from './unix-aliases'
import { refuseConstruction } from '../../seam/node-gtk/leftovers'

/** Not extended: node-gtk binds cairo by hand, and the others have only types. */
const LEFT_ALONE = ['cairo', 'freetype2', 'fontconfig', 'xlib']

/** The C name of a function. Only one with digits or capitals takes a search. */
function functionName(namespace: string, key: string): string | undefined {
  const guess = key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)
  const likely = findEntry(`${namespace}.${guess}`)
  const isIt = ({ name, kind }: Pick<Entry, 'name' | 'kind'>): boolean =>
    kind === 'function' && camelCase(name) === key
  return likely && isIt(likely) ? guess : listEntries(namespace).findLast(isIt)?.name
}

/** What the namespace is to hold under a key. */
function extendedValue(namespace: string, key: string, original: Original): unknown {
  const entry = findEntry(`${namespace}.${key}`)
  if (entry && 'functions' in entry) {
    const row = libraryRow(namespace)
    if (row?.typesNeedInit && !('members' in entry))
      ensureInitialised(row.needsInit, `${namespace}.${key}`)
    const value = original()
    return value ? extendEntry(value, entry) : value
  }
  const name = /^[A-Z]/.test(key) ? undefined : functionName(namespace, key)
  if (name === undefined) return original()
  return makeFunction(key, () => describeFunction(`${namespace}.${name}`))
}

/** Gives our members to the class of a type that no typelib describes, such as GLocalFile. */
export function completePrivateClass({ prototype }: Pick<Class, 'prototype'>): void {
  const gtype = Number(prototype.__gtype__)
  const interfaces = addon
    .namesOfGType(gtype)
    .slice(1)
    .flatMap((name) => classOf(name) ?? [])
  unmixInterfaces(prototype, interfaces)
  mixInterfaces(prototype, interfaces)
  defineUndescribedProperties(prototype, gtype)
  refuseConstruction(prototype)
  addon.markCompleted(gtype)
}

/** Completes the class of the first instance of a type that C hands out. */
export function meetClass(wrapper: object, gtype: GTypeId): void {
  for (const name of addon.namesOfGType(gtype)) if (name.startsWith('Gio.')) classOf(name)
  defineSpellings(wrapper, gtype)
}

const modules = new Map<string, Members>()

function checkLibraries(name: string): void {
  const failure = libraryFailure(name)
  if (failure === undefined) return
  const library = /'([^']+\.so[^']*)'/.exec(failure)?.[1] ?? 'its shared library'
  throw new Error(
    `Namespace ${name} cannot be used: install the package with ${library} (${failure})`,
  )
}

function moduleOf(name: string, version: string): Members {
  const row = libraryRow(name)
  if (!row?.typesNeedInit) return requireModule(name, version)
  const module = requireUnregistered(name, version)
  whenInitialised(row.needsInit, () => {
    registerTypes(name)
  })
  return module
}

function load(name: string, version?: string): Members {
  // GLib would report the typelib as missing, and it tries to open the library only once.
  if (!modules.has(name)) requireDescriptors(`Loading ${String(name)}`, 2)
  const info = requireNamespace(name, version)
  const known = modules.get(name)
  if (known) return known
  for (const id of info.dependencies) load(...splitNamespaceId(id))
  if (!LEFT_ALONE.includes(name)) checkLibraries(name)
  // node-gtk makes Gio.Application at once. Few programs use it, and `meetClass` notices if C does.
  const isUnused = name === 'Gio' && !(name in internals.GetModuleCache())
  const module = moduleOf(name, info.version)
  modules.set(name, module)
  if (!LEFT_ALONE.includes(name))
    extendLazily(module, (key, original) => extendedValue(name, key, original), isUnused)
  if (name === 'cairo') weighSurfaces(module)
  const companion = unixCompanionOf(name)
  if (companion !== undefined) defineUnixAliases(module, name, load(companion, '2.0'))
  return module
}

/** Loads a namespace and all that it needs. */
export function extendedNamespace(name: string, version?: string): Members {
  const count = modules.size
  const module = load(name, version)
  if (modules.size === count) return module
  // The program may have used node-gtk on its own before.
  for (const sample of addon.samplePrivateTypes()) {
    completePrivateClass({ prototype: Object.getPrototypeOf(sample) as Members })
  }
  return module
}

/** Wraps a pointer as the named type, whose namespace the program may never have loaded. */
export function wrapAs(name: string, address: number, gtype: GTypeId): object {
  // node-gtk's methods would abort on a wrapper that is not its own.
  const namespace = name.slice(0, name.indexOf('.'))
  if (name && !modules.has(namespace)) extendedNamespace(namespace)
  const prototype = name ? classOf(name)?.prototype : undefined
  return wrapPointer(prototype ?? Object.prototype, address, gtype)
}
