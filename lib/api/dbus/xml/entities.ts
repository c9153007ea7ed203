/** Entity references, as interface files use and misuse them. */
import type { XmlParser } from '../../../support/xml-parser'

const DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g

/**
 * Takes the entities of the doctype. An undefined one stays as it is written where `isProse()`:
 * projects ship such files, and it changes no member.
 */
export function resolveEntities(parser: XmlParser, isProse: () => boolean): void {
  parser.on('doctype', (doctype) => {
    for (const [, name = '', double, single] of doctype.matchAll(DECLARATION))
      parser.ENTITIES[name] = double ?? single ?? ''
  })
  const predefined = Object.getPrototypeOf(parser.ENTITIES) as Record<string, string>
  const get = (_: unknown, name: string): string | undefined => {
    if (Object.hasOwn(predefined, name)) return predefined[name]
    if (!/^[\w.:-]+$/.test(name)) return undefined
    if (isProse()) return `&${name};`
    throw new Error(`undefined entity &${name};`)
  }
  Object.setPrototypeOf(parser.ENTITIES, new Proxy(predefined, { get }))
}

const LITERAL_OR_BARE = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|&(?![^\s<>&"';]+;)/g

/** Finds an unescaped "&". The parser reports one only at the next ";", which may be far away. */
export function findBareAmpersand(xml: string): { line: number; column: number } | undefined {
  const bare = [...xml.matchAll(LITERAL_OR_BARE)].find(([text]) => text === '&')
  if (!bare) return undefined
  const lines = xml.slice(0, bare.index + 1).split(/\r\n?|\n/)
  return { line: lines.length, column: lines.at(-1)?.length ?? 0 }
}
