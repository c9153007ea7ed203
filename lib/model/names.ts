import lodashCamelCase from 'lodash.camelcase'

/** A C name in node-gtk's spelling, which is lodash's. Most names need none of its slow rules. */
export function camelCase(name: string): string {
  if (!/^[a-z]+(?:[_-][a-z]+)*$/.test(name)) return lodashCamelCase(name)
  return name.replace(/[_-]./g, (start) => start.charAt(1).toUpperCase())
}

/** The name of the JavaScript method that overrides a virtual method. */
export function virtualName(name: string): string {
  return `virtual_${camelCase(name)}`
}

/** Each way to write a dashed name with capitals or underscores, and the name itself. */
export function spellingsOf(name: string): string[] {
  const [first = '', ...words] = name.split('-')
  let spellings = [first]
  for (const word of words) {
    const capital = word.charAt(0).toUpperCase() + word.slice(1)
    spellings = spellings.flatMap((start) => [start + capital, `${start}_${word}`])
  }
  return [...spellings, name]
}

/** A property or signal name as GObject spells it, from camelCase or snake_case. */
export function dashedName(name: string): string {
  return name.replace(/_|(?<=[a-z0-9])[A-Z]/g, (mark) =>
    mark === '_' ? '-' : `-${mark.toLowerCase()}`,
  )
}
