/** What node-gtk leaves on its classes: we keep its JavaScript, and remove the ways past our checks. */
import type { Members } from './index'

/** node-gtk wrote these for GTK 3 in JavaScript, and the C functions cannot take their place. */
export const KEPT: readonly string[] = ['Gtk.Builder.connectSignals']

/** Where node-gtk's JavaScript wraps a C function, it keeps that one under "_name". */
export function keyOfFunction(holder: object, name: string): string {
  return Object.hasOwn(holder, `_${name}`) ? `_${name}` : name
}

/** Nothing calls these, since our overrides replace the JavaScript that wraps them. */
const RENAMED: Partial<Record<string, string[]>> = {
  'GObject.Object': ['_getProperty', '_setProperty'],
  'GLib.MainLoop': ['_run', '_quit'],
  'Gio.Application': ['_run'],
}

export function removeRenamedFunctions(type: string, prototype: Members): void {
  for (const key of RENAMED[type] ?? []) Reflect.deleteProperty(prototype, key)
}

/** Its registerClass puts these on a parent class. They read type information that a collection frees. */
export function removeChainUpMethods(prototype: Members): void {
  for (const key of Object.getOwnPropertyNames(prototype))
    if (key.startsWith('virtual_')) Reflect.deleteProperty(prototype, key)
}

/** `new file.constructor()`, as cloning helpers do it, would make a GLocalFile without a path. */
export function refuseConstruction(prototype: Members): void {
  const { name } = prototype.constructor
  function Refused(): never {
    throw new TypeError(`${name} cannot be made with new; use a function that returns one`)
  }
  Object.defineProperties(Refused, { name: { value: name }, prototype: { value: prototype } })
  Object.defineProperty(prototype, 'constructor', { value: Refused })
}
