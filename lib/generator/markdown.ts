/** Converts GNOME's two kinds of markup, gtk-doc and gi-docgen, to Markdown for a doc comment. */
import { camelCase } from '../model/names'
import type { DocLinks } from './doc-links'

const CODE_BLOCK =
  /\|\[(?:\s*<!-- *language="([^"]*)" *-->)?([^]*?)\]\||^ *```(.*)\n([^]*?)^ *```/gm

const INLINE = new RegExp(
  [
    /`(?<code>[^`\n]+)`/,
    /(?<url>https?:\/\/[^\s)>]+)/,
    /\[`?(?<kind>[a-z]+)@(?<target>[\w.:-]+)`?\]/,
    /!?\[(?<label>[^\][]+)\](?:\[[\w.:#-]+\]|\((?!https?:)[^\s)]+\))/,
    /(?<![\w&])[#%](?<symbol>[A-Za-z]\w+)(?:(?<separator>::?|\.(?=\w+\(\)))(?<member>[a-z][\w-]*\w)(?:\(\))?)?/,
    /\b(?<call>[a-z]\w*_\w+) ?\(\)/,
    /(?<!\w)@(?<parameter>\w+)/,
    /<(?<element>\/?[A-Za-z][^<>\n]*)>/,
    /@/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

const MARKUP_ONLY = /<picture>[^]*?<\/picture>|<!--[^]*?-->|(?<=^#.*?) +#* *\{#[\w-]+\}/gm
/** Whole sentences that tell C programs to free something. */
const FREEING =
  /(?<=^|\.\s+)(?:Free|Unref|The (?:returned|result)[\w\s@#]{0,40}?(?:should|must)\s+be\s+(?:freed|released|unreffed))\s[^.]{0,60}?_(?:free|unref|strfreev)\(\)[\w\s]{0,40}\./g

const LITERALS: Partial<Record<string, string>> = {
  NULL: '`null`',
  TRUE: '`true`',
  FALSE: '`false`',
}

/** Text in which TypeScript finds no tag: a zero-width space goes before each at sign that could begin one. */
export function withoutTags(text: string): string {
  return text.replace(/(?<!\w)@/g, '\u200b@')
}

function docgenLink(kind: string, target: string, namespace: string, links: DocLinks): string {
  const id = kind === 'vfunc' ? target.replace(/\.(?=\w+$)/, '.virtual_') : target
  const member = id.replace(/\.([A-Z][A-Z\d_]*)$/, (_, name: string) => `:${name.toLowerCase()}`)
  const candidates = kind === 'id' ? [links.idOf(target)] : [id, `${namespace}.${id}`]
  if (/^(enum|flags|error)$/.test(kind)) candidates.unshift(member)
  return candidates.map((candidate) => links.to(candidate)).find(Boolean) ?? `\`${target}\``
}

function symbolLink(
  symbol: string,
  separator: string | undefined,
  member: string,
  links: DocLinks,
): string {
  if (separator === undefined) {
    if (Object.hasOwn(LITERALS, symbol)) return LITERALS[symbol] ?? symbol
    const direct = links.to(links.idOf(symbol))
    const singular = symbol.endsWith('s') ? links.to(links.idOf(symbol.slice(0, -1))) : undefined
    return direct ?? (singular ? `${singular}s` : `\`${symbol}\``)
  }
  const isVirtual = separator === '.' || /(Class|Iface|Interface)$/.test(symbol)
  const type = links.idOf(isVirtual ? symbol.replace(/(Class|Iface|Interface)$/, '') : symbol)
  const id =
    type && type + (isVirtual ? `.virtual_${member}` : separator + member.replaceAll('_', '-'))
  return links.to(id) ?? `\`${symbol}${separator}${member}\``
}

function convertProse(text: string, namespace: string, links: DocLinks): string {
  const convert = (match: RegExpExecArray): string => {
    const {
      code,
      url,
      kind,
      target = '',
      label,
      symbol,
      separator,
      member = '',
      call,
      parameter,
      element,
    } = match.groups as Partial<Record<string, string>>
    if (code !== undefined) {
      if (Object.hasOwn(LITERALS, code)) return LITERALS[code] ?? code
      return links.to(links.idOf(code.replace(/\(\)$/, ''))) ?? withoutTags(match[0])
    }
    if (kind !== undefined) return docgenLink(kind, target, namespace, links)
    if (label !== undefined) return convertProse(label, namespace, links)
    if (symbol !== undefined) return symbolLink(symbol, separator, member, links)
    if (call !== undefined) return links.to(links.idOf(call)) ?? `\`${call}()\``
    if (parameter !== undefined)
      return `\`${/^[a-z]/.test(parameter) ? camelCase(parameter) : parameter}\``
    if (element === undefined)
      return url === undefined && /\w/.test(text.charAt(match.index - 1))
        ? '@'
        : withoutTags(match[0])
    if (/^\/?kbd$/.test(element)) return '`'
    return withoutTags(element.startsWith('http') ? match[0] : `\`${match[0]}\``)
  }
  let result = ''
  let end = 0
  for (const match of text.matchAll(INLINE)) {
    result += text.slice(end, match.index) + convert(match)
    end = match.index + match[0].length
  }
  return result + text.slice(end)
}

function codeBlock(language: string, code: string): string {
  const name = /^\w+$/.test(language) && language !== 'plain' ? language.toLowerCase() : ''
  return `\n\`\`\`${name}\n${withoutTags(code.replace(/^ *\n|\s+$/g, ''))}\n\`\`\`\n`
}

export function toMarkdown(text: string, namespace: string, links: DocLinks): string {
  const prose = (part: string): string => {
    const plain = /<[p!]|\{#/.test(part) ? part.replace(MARKUP_ONLY, '') : part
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
