import lodashCamelCase from 'lodash.camelcase'

/** A C name in node-gtk's spelling, which is lodash's. */
export function camelCase(name: string): string {
  // Only digits and capitals need lodash's slower word rules.
  if (!/^[a-z]+(?:[_-][a-z]+)*$/.test(name)) return lodashCamelCase(name)
  return name
    .split(/[_-]/)
    .reduce((joined, word) => joined + word.charAt(0).toUpperCase() + word.slice(1))
}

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
