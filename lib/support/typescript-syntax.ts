/** TypeScript's spelling rules. */

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
   export extends false finally for function if implements import in instanceof interface let new
   null package private protected public return static super switch this throw true try typeof var
   void while with yield`.split(/\s+/),
)

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name) && !RESERVED.has(name)
}

/** TypeScript's own types keep their names, though GL has a `boolean` too. */
export function isTypeName(name: string): boolean {
  return (
    isIdentifier(name) &&
    !/^(any|bigint|boolean|never|number|object|string|symbol|undefined|unknown)$/.test(name)
  )
}

/** The nearest name that a parameter or a tuple label can have. */
export function identifier(name: string): string {
  return isIdentifier(name) ? name : `_${name.replace(/\W/g, '_')}`
}

export function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`
}

/** The name of a member. Unquoted, `new` would declare a constructor. */
export function memberKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) && name !== 'new' ? name : quote(name)
}

export function indented(lines: string[], indent = '  '): string {
  return indent + lines.join('\n').replaceAll('\n', `\n${indent}`)
}

/** Each of `lines`, as everywhere in the generator, may hold line breaks of its own. */
export function block(head: string, lines: string[]): string[] {
  return lines.length === 0 ? [`${head} {}`] : [`${head} {`, indented(lines), '}']
}
