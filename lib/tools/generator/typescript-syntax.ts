/** Prints TypeScript, for namespaces and for D-Bus interfaces. */

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
   export extends false finally for function if implements import in instanceof interface let new
   null package private protected public return static super switch this throw true try typeof var
   void while with yield`.split(/\s+/),
)

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name) && !RESERVED.has(name)
}

/** Refuses the names of TypeScript's own types; GL, for one, has a `boolean`. */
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

/** The one place where text becomes a comment, so no text can end the comment early. */
export function commentLines(paragraphs: (string | false | undefined)[]): string[] {
  const text = paragraphs.filter(Boolean).join('\n\n').replaceAll('*/', '*\u200b/')
  if (text === '') return []
  if (!text.includes('\n')) return [`/** ${text} */`]
  return [`/**\n * ${text.replace(/\n{3,}/g, '\n\n').replaceAll('\n', '\n * ')}\n */`]
}

export function indented(lines: string[]): string {
  return `  ${lines.join('\n').replaceAll('\n', '\n  ')}`
}

/** Each of `lines`, as everywhere in the generator, may hold line breaks of its own. */
export function block(head: string, lines: string[]): string[] {
  return lines.length === 0 ? [`${head} {}`] : [`${head} {`, indented(lines), '}']
}
