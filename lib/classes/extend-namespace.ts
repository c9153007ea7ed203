/** Extends node-gtk's namespaces. Each entry is worked on when it is first used, by JavaScript or by C. */
import { makeFunction } from '../calls/function'
import { describeFunction } from '../model/describe'
import { unixCompanionOf } from '../model/moved-entries'
import { camelCase } from '../model/names'
import {
  findEntry,
  libraryFailure,
  listEntries,
  requireNamespace,
  splitNamespaceId,
} from '../model/repository'
import { defineUndescribedProperties } from '../objects/properties'
import { addon } from '../seam/addon'
import {
  type AnyFunction,
  type Class,
  type Members,
  onPrivateClass,
  requireModule,
} from '../seam/node-gtk'
import { wrapPointer } from '../seam/wrappers'
import { classOf } from './class-of'
import { extendEntry } from './extend-entry'
import { applyExtensions } from './extensions'
import { mixInterfaces, unmixInterfaces } from './interfaces'
import { defineUnixAliases } from './unix-aliases'

/** node-gtk binds cairo by hand, and the others of its kind describe only types. */
const LEFT_ALONE = ['cairo', 'freetype2', 'fontconfig', 'xlib']

/** Replaces an entry with an accessor that works out its value once. */
function defineLazily(
  module: Members,
  key: string,
  compute: (original: () => unknown) => unknown,
): boolean {
  const previous = Object.getOwnPropertyDescriptor(module, key)
  if (!previous) return false
  const set = (value: unknown): void => {
    Object.defineProperty(module, key, {
      value,
      configurable: true,
      enumerable: true,
      writable: true,
    })
  }
  let busy = false
  const get = (): unknown => {
    // node-gtk asks for a class while it is making it.
    if (busy) return previous.value
    busy = true
    try {
      const value = compute(
        () => (previous.get ? previous.get.call(module) : previous.value) as unknown,
      )
      set(value)
      return value
    } finally {
      busy = false
    }
  }
  Object.defineProperty(module, key, { get, set, configurable: true, enumerable: true })
  return !previous.get
}

function extendFunction(
  module: Members,
  key: string,
  id: string,
  original: () => unknown,
): AnyFunction {
  return makeFunction(
    key,
    () => describeFunction(id),
    () => {
      // Asking node-gtk for its function also puts it in the namespace.
      const current = module[key]
      const own = original() as AnyFunction
      module[key] = current
      return own
    },
  )
}

function extendModule(module: Members, namespace: string): void {
  const inUse: string[] = []
  for (const { name, kind } of listEntries(namespace)) {
    const id = `${namespace}.${name}`
    if (kind === 'function') {
      const key = camelCase(name)
      defineLazily(module, key, (original) => extendFunction(module, key, id, original))
    } else if (kind !== 'constant') {
      const made = defineLazily(module, name, (original) => {
        const [value, entry] = [original(), findEntry(id)]
        return value && entry && 'functions' in entry ? extendEntry(value, entry) : value
      })
      if (made) inUse.push(name)
    }
  }
  // C can hand out instances of these without asking the namespace again.
  for (const name of inUse) Reflect.get(module, name)
}

function completePrivateClass({ prototype }: Pick<Class, 'prototype'>): void {
  const gtype = Number(prototype.__gtype__)
  const interfaces = addon
    .namesOfGType(gtype)
    .slice(1)
    .flatMap((name) => classOf(name) ?? [])
  unmixInterfaces(prototype, interfaces)
  mixInterfaces(prototype, interfaces)
  defineUndescribedProperties(prototype, gtype)
  addon.markCompleted(gtype)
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

function load(name: string, version?: string): Members {
  const info = requireNamespace(name, version)
  const known = modules.get(name)
  if (known) return known
  for (const id of info.dependencies) load(...splitNamespaceId(id))
  if (!LEFT_ALONE.includes(name)) checkLibraries(name)
  const module = requireModule(name, info.version)
  modules.set(name, module)
  if (!LEFT_ALONE.includes(name)) extendModule(module, name)
  const companion = unixCompanionOf(name)
  if (companion !== undefined) defineUnixAliases(module, name, load(companion, '2.0'))
  applyExtensions(name, module)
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

onPrivateClass(completePrivateClass)

addon.setHooks({
  wrapPointer(name, address, gtype) {
    // node-gtk's methods would abort on a wrapper that is not its own.
    const namespace = name.slice(0, name.indexOf('.'))
    if (name && !modules.has(namespace)) extendedNamespace(namespace)
    return wrapPointer(
      (name ? classOf(name)?.prototype : undefined) ?? Object.prototype,
      address,
      gtype,
    )
  },
})
