import lodashCamelCase from 'lodash.camelcase'

/** A C name in node-gtk's spelling, which is lodash's. */
export function camelCase(name: string): string {
  // Only digits and capitals need lodash's slower word rules.
  if (!/^[a-z]+(?:[_-][a-z]+)*$/.test(name)) return lodashCamelCase(name)
  // A loop, since an import does this for hundreds of names, and replace() makes more garbage.
  let joined = ''
  let start = 0
  for (let index = 0; index < name.length; index++) {
    if (name[index] !== '_' && name[index] !== '-') continue
    joined += name.slice(start, index) + name.charAt(index + 1).toUpperCase()
    start = index + 2
  }
  return joined + name.slice(start)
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
