/** Reads the documentation in a GIR file. Everything else comes from the typelib. */
import { closeSync, existsSync, openSync, readSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { StringDecoder } from 'node:string_decoder'
import { correctionFor } from '../../model/corrections'
import { splitNamespaceId } from '../../model/repository'
import { typelib } from '../../seam/typelib'
import { createXmlParser } from '../../support/xml-parser'
import { asError } from '../../support'

/** The docs of one item, in GNOME's markup. */
export interface RawDoc {
  text?: string
  cName?: string
  /** Of a constant or an enum member. */
  value?: string
  since?: string
  deprecated?: boolean
  deprecatedSince?: string
  deprecatedText?: string
  /** By C name. The return value is `return`. */
  parameters?: Map<string, string>
}

export interface Gir {
  /** By the model's ids; properties, fields and enum members are `Gio.Type:name`. */
  docs: Map<string, RawDoc>
  /** The id of each C name. */
  ids: Map<string, string>
}

function girFolders(): string[] {
  const listed = (value: string | undefined): string[] =>
    value?.split(delimiter).filter(Boolean) ?? []
  const typelibs = typelib.typelibSearchPath()
  const data = [...listed(process.env.XDG_DATA_DIRS), '/usr/local/share', '/usr/share']
  return [
    ...listed(process.env.GI_GIR_PATH),
    ...typelibs.flatMap((folder) => [folder, join(folder, '..', 'gir-1.0')]),
    ...data.map((folder) => join(folder, 'gir-1.0')),
  ]
}

/** The GIR file of `Gio-2.0`, if it is installed. */
export function findGir(id: string): string | undefined {
  return girFolders()
    .map((folder) => join(folder, `${id}.gir`))
    .find((path) => existsSync(path))
}

/** What joins a member's name to the id of its type. */
const SEPARATORS: Partial<Record<string, string>> = {
  function: '.',
  method: '.',
  constructor: '.',
  constant: '.',
  'virtual-method': '.virtual_',
  'glib:signal': '::',
  property: ':',
  field: ':',
  member: ':',
}

interface Item {
  id: string
  doc: RawDoc
  depth: number
}

/** Follows the elements of `<repository><namespace>`: its types, their members, and their docs. */
class GirCollector implements Gir {
  readonly docs = new Map<string, RawDoc>()
  readonly ids = new Map<string, string>()
  sawNamespace = false
  private depth = 0
  private readonly items: Item[] = []
  private parameter?: { name: string; depth: number }
  private text?: string

  constructor(private readonly namespace: string) {}

  open(tag: string, attributes: Partial<Record<string, string>>): void {
    const depth = ++this.depth
    const item = this.items.at(-1)
    if (tag === 'doc' || tag === 'doc-deprecated') this.text = ''
    else if (depth === 2)
      this.sawNamespace ||= tag === 'namespace' && attributes.name === this.namespace
    else if (depth === 3) this.addItem(`${this.namespace}.`, attributes)
    else if (tag === 'return-value' && item?.depth === depth - 1)
      this.parameter = { name: 'return', depth }
    else if (tag === 'parameter' && item?.depth === depth - 2)
      this.parameter = { name: attributes.name ?? '', depth }
    else if (depth === 4 && item && Object.hasOwn(SEPARATORS, tag))
      this.addItem(`${item.id}${SEPARATORS[tag] ?? ''}`, attributes)
  }

  addText(text: string): void {
    if (this.text !== undefined) this.text += text
  }

  close(tag: string): void {
    const depth = this.depth--
    const { text, parameter } = this
    const item = this.items.at(-1)
    this.text = undefined
    if (item?.depth === depth) this.items.pop()
    else if (parameter?.depth === depth) this.parameter = undefined
    else if (text === undefined || !item) return
    else if (item.depth === depth - 1) item.doc[tag === 'doc' ? 'text' : 'deprecatedText'] = text
    else if (parameter?.depth === depth - 1)
      (item.doc.parameters ??= new Map<string, string>()).set(parameter.name, text)
  }

  private addItem(prefix: string, attributes: Partial<Record<string, string>>): void {
    const id = prefix + (attributes.shadows ?? attributes.name ?? attributes['glib:name'] ?? '')
    const cName = attributes['c:identifier'] ?? attributes['c:type'] ?? attributes['glib:type-name']
    const doc: RawDoc = {
      cName,
      value: attributes.value,
      since: attributes.version,
      deprecated: attributes.deprecated !== undefined && attributes.deprecated !== '0',
      deprecatedSince: attributes['deprecated-version'],
    }
    this.items.push({ id, doc, depth: this.depth })
    const isShadowed = attributes['shadowed-by'] !== undefined
    const chosen = isShadowed || attributes.shadows ? correctionFor(id)?.instead?.symbol : undefined
    const isCalled = chosen === undefined ? !isShadowed : chosen === cName
    // A class's C field may share the name of a property, which comes first and is the one in use.
    if (isCalled && !this.docs.get(id)?.text) this.docs.set(id, doc)
    if (cName !== undefined && !attributes['moved-to']) this.ids.set(cName, id)
  }
}

/** Reads in chunks: in one string, a single curly quote makes V8 use two bytes per character. */
function* chunksOf(path: string): Generator<string> {
  const file = openSync(path, 'r')
  const buffer = Buffer.allocUnsafe(32_768)
  const decoder = new StringDecoder()
  try {
    for (let size; (size = readSync(file, buffer)) > 0;)
      yield decoder.write(buffer.subarray(0, size))
    yield decoder.end()
  } finally {
    closeSync(file)
  }
}

/**
 * Half of a GIR file is C types and places in the C source. The parser need not go through those
 * that are well formed. From the first CDATA section on, what looks like them may be text.
 */
function* abridged(chunks: Iterable<string>): Generator<string> {
  let hasCdata = false
  let tail = ''
  for (const chunk of chunks) {
    hasCdata ||= chunk.includes('<![') || (tail + chunk.slice(0, 2)).includes('<![')
    tail = chunk.slice(-2)
    yield hasCdata
      ? chunk
      : chunk
          .replace(/<(?:source-position|type)(?:\s+[\w:]+="[^"<&]*")+\/>\s*/g, '')
          .replace(/<doc xml:space="preserve"\s+filename="[^"<&]*"\s+line="\d+">/g, '<doc>')
  }
}

/** Throws an error that names the file if it is not the GIR of that namespace. */
export function readGir(path: string, id: string): Gir {
  const [namespace] = splitNamespaceId(id)
  const collector = new GirCollector(namespace)
  const parser = createXmlParser()
  parser.on('opentag', ({ name, attributes }) => collector.open(name, attributes))
  parser.on('text', (text) => collector.addText(text))
  parser.on('cdata', (text) => collector.addText(text))
  parser.on('closetag', ({ name }) => collector.close(name))
  try {
    for (const chunk of abridged(chunksOf(path))) parser.write(chunk)
    parser.close()
    if (!collector.sawNamespace) throw new Error(`it has no <namespace name="${namespace}">`)
  } catch (cause) {
    const reason = asError(cause).message
    throw new Error(
      `${path} is damaged (${reason}); reinstall its package, or remove it to do without the docs`,
      { cause },
    )
  }
  return collector
}
