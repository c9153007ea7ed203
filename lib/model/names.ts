import { camelCase } from '../seam/node-gtk/spelling'

export { camelCase }

/** The name of the JavaScript method that overrides a virtual method. */
export function virtualName(name: string): string {
  return `virtual_${camelCase(name)}`
}

/** A property or signal name as GObject spells it, from camelCase or snake_case. */
export function dashedName(name: string): string {
  return name.replace(/_|(?<=[a-z0-9])[A-Z]/g, (mark) =>
    mark === '_' ? '-' : `-${mark.toLowerCase()}`,
  )
}
