/** Removes the ways around our checks that node-gtk leaves on its classes. */
import type { Members } from '../seam/node-gtk'
import { extend } from './extensions'

/** node-gtk keeps the C function under these names for its own wrappers, which ours replace. */
const RENAMED = {
  'GObject.Object': ['_getProperty', '_setProperty'],
  'GLib.MainLoop': ['_run', '_quit'],
  'Gio.Application': ['_run'],
}

for (const [name, keys] of Object.entries(RENAMED)) {
  extend(name, ({ prototype }) => {
    for (const key of keys) Reflect.deleteProperty(prototype, key)
  })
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
