/** Removes the ways around our checks that node-gtk leaves on its classes. */
import type { Members } from './index'

/** node-gtk keeps the C function under these names for its own wrappers, which ours replace. */
const RENAMED: Partial<Record<string, string[]>> = {
  'GObject.Object': ['_getProperty', '_setProperty'],
  'GLib.MainLoop': ['_run', '_quit'],
  'Gio.Application': ['_run'],
}

export function removeRenamedFunctions(type: string, prototype: Members): void {
  for (const key of RENAMED[type] ?? []) Reflect.deleteProperty(prototype, key)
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
