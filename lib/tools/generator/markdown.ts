/** Converts GNOME's two kinds of markup, gtk-doc and gi-docgen, to Markdown for a doc comment. */
import { camelCase } from '../../model/names'
import type { DocLinks } from './doc-links'

const CODE_BLOCK =
  /\|\[(?:\s*<!-- *language="([^"]*)" *-->)?([^]*?)\]\||^ *```(.*)\n([^]*?)^ *```/gm

const MARKUP_ONLY =
  /<picture>[^]*?<\/picture>|!\[[^\]]*\]\((?!http)[^)]*\)|<!--[^]*?-->|(?<=^#.*?) +#* *\{#[\w-]+\}/gm
/** What is left of DocBook. An element that is never closed is XML that the text explains. */
const DOCBOOK =
  /(?<!`)<(literal|filename|envar|function)>([^<>`]+)<\/\1>|(?<!`)<(note|para|link)(?: linkend="[^"]*")?>([^]*?)<\/\3>/g
/** Whole sentences that tell C programs to free something. */
const FREEING =
  /(?<=^|\.\s+)(?:Free|Unref|The (?:returned|result)[\w\s@#]{0,40}?(?:should|must)\s+be\s+(?:freed|released|unreffed))\s[^.]{0,60}?_(?:free|unref|strfreev)\(\)[\w\s]{0,40}\./g

const LITERALS = new Map(
  ['NULL', 'TRUE', 'FALSE'].map((name) => [name, `\`${name.toLowerCase()}\``]),
)

/**
 * Text in which TypeScript finds no tag: a word joiner goes before each at sign that could
 * begin one. A zero-width space would not do: TypeScript takes it for white space.
 */
export function withoutTags(text: string): string {
  return text.replace(/(?<!\w)@/g, '\u2060@')
}

function docgenLink(reference: string, namespace: string, links: DocLinks): string {
  const [kind = '', target = ''] = reference.replace(/[[\]`]/g, '').split('@')
  const id = kind === 'vfunc' ? target.replace(/\.(?=\w+$)/, '.virtual_') : target
  const candidates = kind === 'id' ? [links.idOf(target)] : [id, `${namespace}.${id}`]
  if (/^(enum|flags|error)$/.test(kind)) {
    candidates.unshift(
      id.replace(/\.([A-Z][A-Z\d_]*)$/, (_, name: string) => `:${name.toLowerCase()}`),
    )
  }
  for (const candidate of candidates) {
    const link = links.to(candidate)
    if (link !== undefined) return link
  }
  return `\`${target}\``
}

/** `GFile`, `GFiles`, `G_IO_ERROR_FAILED` or `g_file_read`. */
function symbolLink(symbol: string, links: DocLinks): string | undefined {
  const direct = LITERALS.get(symbol) ?? links.to(links.idOf(symbol))
  if (direct !== undefined || !/^[A-Z].*s$/.test(symbol)) return direct
  const singular = links.to(links.idOf(symbol.slice(0, -1)))
  return singular && `${singular}s`
}

/** `GApplication::open`, `GApplication:flags` or `GApplicationClass.startup()`. */
function memberLink(reference: string, links: DocLinks): string | undefined {
  const [symbol = '', separator = '', member = ''] = reference.replace('()', '').split(/(::?|\.)/)
  const instance = symbol.replace(/(Class|Iface|Interface)$/, '')
  const type = links.idOf(symbol) ?? links.idOf(instance)
  if (type === undefined) return undefined
  if (separator !== '.') return links.to(type + separator + member.replaceAll('_', '-'))
  return links.to(`${links.idOf(instance) ?? type}.virtual_${member}`)
}

/** The pieces of prose that need converting. Their first character tells them apart. */
const INLINE = new RegExp(
  [
    /`[^`\n]+`/, // code
    /https?:\/\/[^\s)>]+/, // an address, which stays as it is
    /\[`?[a-z]+@[\w.:-]+`?\]/, // [method@Gio.File.read]
    /\[[^\][]+\](?:\[[\w.:#-]+\]|\((?!https?:)[^\s)]+\))/, // a link to another page of the C manual
    /(?<![\w&])[#%][A-Za-z]\w+(?:(?:::?|\.(?=\w+\(\)))[a-z][\w-]*\w(?:\(\))?)?/, // #GFile, %TRUE
    /\b[a-z][a-z\d]*_\w+ ?\(\)/, // g_file_read()
    /(?<!\w)@\w*/, // a parameter
    /<\/?[A-Za-z][^<>\n]*>/, // an element, which Markdown would hide
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

function convertProse(text: string, namespace: string, links: DocLinks): string {
  return text.replace(INLINE, (piece) => {
    const rest = piece.slice(1)
    switch (piece[0]) {
      case '`':
        return symbolLink(rest.replace(/(\(\))?`$/, ''), links) ?? withoutTags(piece)
      case '[':
        if (/^`?[a-z]+@[^\]]+\]$/.test(rest)) return docgenLink(piece, namespace, links)
        return convertProse(rest.slice(0, rest.indexOf(']')), namespace, links)
      case '#':
      case '%':
        return (/[:.]/.test(rest) ? memberLink : symbolLink)(rest, links) ?? `\`${rest}\``
      case '@':
        return rest === ''
          ? withoutTags(piece)
          : `\`${/^[a-z]/.test(rest) ? camelCase(rest) : rest}\``
      case '<':
        if (/^\/?kbd>/.test(rest)) return '`'
        return withoutTags(rest.startsWith('http') ? piece : `\`${piece}\``)
      default:
        if (!piece.endsWith('()')) return withoutTags(piece)
        return symbolLink(piece.slice(0, -2).trimEnd(), links) ?? `\`${piece}\``
    }
  })
}

function withoutDocBook(text: string): string {
  return text.replace(DOCBOOK, (_, _codeTag, code: string | undefined, _proseTag, prose: string) =>
    code === undefined ? withoutDocBook(prose) : `\`${code}\``,
  )
}

function codeBlock(language: string, code: string): string {
  const name = /^\w+$/.test(language) && language !== 'plain' ? language.toLowerCase() : ''
  return `\n\`\`\`${name}\n${withoutTags(code.replace(/^ *\n|\s+$/g, ''))}\n\`\`\`\n`
}

export function toMarkdown(text: string, namespace: string, links: DocLinks): string {
  const prose = (part: string): string => {
    const shown = /<[p!]|!\[|\{#/.test(part) ? part.replace(MARKUP_ONLY, '') : part
    const plain = shown.includes('</') ? withoutDocBook(shown) : shown
    return convertProse(
      /_(free|unref|strfreev)\(/.test(plain) ? plain.replace(FREEING, '') : plain,
      namespace,
      links,
    )
  }
  if (!text.includes('|[') && !text.includes('```')) return prose(text).trim()
  let result = ''
  let end = 0
  for (const match of text.matchAll(CODE_BLOCK)) {
    const block = codeBlock(match[1] ?? match[3]?.trim() ?? '', match[2] ?? match[4] ?? '')
    result += prose(text.slice(end, match.index)).trimEnd() + block
    end = match.index + match[0].length
  }
  return (result + prose(text.slice(end))).trim()
}
