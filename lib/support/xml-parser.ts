/** The XML parser. It is typed here, because the declarations that come with saxes do not compile. */
import { createRequire } from 'node:module'

export interface Tag {
  name: string
  attributes: Partial<Record<string, string>>
}

/** `write` and `close` throw at the first place where the text is not well formed. */
export interface XmlParser {
  /** Where the parser is. */
  readonly line: number
  readonly column: number
  readonly ENTITIES: Record<string, string>
  on(event: 'opentag' | 'closetag', handler: (tag: Tag) => void): void
  on(event: 'text' | 'cdata' | 'comment' | 'doctype', handler: (text: string) => void): void
  write(chunk: string): void
  close(): void
}

const { SaxesParser } = createRequire(__filename)('saxes') as {
  SaxesParser: new (options: { position: boolean; xmlns: boolean }) => XmlParser
}

export function createXmlParser({ position = false } = {}): XmlParser {
  return new SaxesParser({ position, xmlns: false })
}
