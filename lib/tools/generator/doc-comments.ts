/** The doc comments of one namespace. */
import { camelCase } from '../../model/names'
import { type Argument, type Callable, type Output, promiseOutputs } from '../../model/callable'
import { correctionFor } from '../../model/corrections'
import { DocLinks } from './doc-links'
import type { Gir, RawDoc } from './gir-reader'
import { toMarkdown, withoutTags } from './markdown'
import { commentLines, identifier } from './typescript-syntax'

/**
 * The Promise form drops sentences about the callback; the callback form keeps the summary and
 * those.
 */
function operationText(text: string, awaited: boolean): string {
  const [summary = '', ...rest] = text.split('\n\n')
  const isAboutCallback = (part: string): boolean => /@callback\b|_finish[\](]/.test(part)
  const withoutCallback = (paragraph: string): string =>
    paragraph
      .split(/(?<=\.)(?=\s)/)
      .filter((sentence) => !isAboutCallback(sentence))
      .join('')
  if (!awaited) return [summary, ...rest.filter(isAboutCallback)].join('\n\n')
  if (/\|\[|```/.test(text)) return text
  return [withoutCallback(summary) || summary, ...rest.map(withoutCallback)].join('\n\n')
}

function awaitedNote({ waits, name, jsName }: Callable): string | undefined {
  if (!waits || jsName !== `${camelCase(name)}Async`) return undefined
  return `As \`${camelCase(name)}\`, but another thread does the waiting, so Node.js goes on.`
}

/** Replaces C's text, since a string's `length` in JavaScript counts something else. */
function lengthText(arg: Argument, { args }: Callable): string | undefined {
  const text = args[arg.lengthOf ?? -1]
  if (!text) return undefined
  const unit = arg.countsCharacters ? 'Unicode characters' : 'bytes of UTF-8'
  const all = arg.optional ? '-1 or nothing' : '-1'
  return `how much of \`${identifier(text.jsName)}\` to use, in ${unit} (not its \`length\`); ${all} for all of it`
}

export class DocComments {
  readonly links: DocLinks
  private readonly converted = new Map<string, string>()

  /** `girs` has the namespace and all that it needs; undefined stands for a missing GIR file. */
  constructor(
    private readonly namespace: string,
    private readonly girs: Map<string, Gir | undefined>,
  ) {
    this.links = new DocLinks(girs)
  }

  /** For a type, property, field, constant or enum member. */
  of(id: string, { deprecated }: { deprecated: boolean }): string[] {
    const doc = this.find(id)
    const value = doc.value === undefined || doc.value.includes('`') ? '' : ` = \`${doc.value}\``
    const cName = doc.cName && withoutTags(`C: \`${doc.cName}\`${value}`)
    return commentLines([this.markdown(doc.text), cName, this.history(doc, deprecated).join('\n')])
  }

  /** With `awaited`, for the Promise form of an async operation. */
  ofCallable(callable: Callable, awaited = false): string[] {
    const doc = this.find(callable.id)
    const finish = awaited ? callable.finish : undefined
    const parameters = callable.inputs.flatMap((arg) => {
      const { name, jsName, role } = arg
      const own = finish && role === 'ready' ? '' : this.phrase(doc.parameters?.get(name))
      const text = lengthText(arg, callable) ?? own
      return text ? [`@param ${identifier(jsName)} ${text}`] : []
    })
    const result = finish
      ? this.result(finish, promiseOutputs(finish))
      : this.result(callable, callable.outputs)
    const failure = finish ? 'The Promise rejects with a `GError`' : 'A `GError`'
    const symbols = [callable.symbol, finish?.symbol].filter(Boolean).join('`, `')
    const tags = [
      ...parameters,
      ...(result ? [`@returns ${result}`] : []),
      ...((finish ?? callable).throws ? [`@throws ${failure} on failure.`] : []),
      ...(correctionFor(callable.id)?.aborts ? ['@throws Where C would end the process.'] : []),
      ...this.history(doc, callable.deprecated),
    ]
    const cName = symbols || doc.cName
    const text = callable.finish && doc.text ? operationText(doc.text, awaited) : doc.text
    return commentLines([
      awaitedNote(callable),
      this.markdown(text),
      cName && withoutTags(`C: \`${cName}\``),
      tags.join('\n'),
    ])
  }

  private find(id: string): RawDoc {
    return this.girs.get(id.slice(0, id.indexOf('.')))?.docs.get(id) ?? {}
  }

  private markdown(text: string | undefined): string {
    if (text === undefined) return ''
    let markdown = this.converted.get(text)
    if (markdown === undefined) {
      this.converted.set(text, (markdown = toMarkdown(text, this.namespace, this.links)))
    }
    return markdown
  }

  /** The text of a tag, whose lines C indents. */
  private phrase(text: string | undefined): string {
    return this.markdown(text?.replace(/\n[ \t]+/g, '\n'))
  }

  private result({ id, args }: Callable, outputs: Output[]): string {
    const { parameters } = this.find(id)
    const textOf = ({ name }: Output): string =>
      this.phrase(
        parameters?.get(
          args.find((arg) => arg.jsName === name && arg.direction !== 'in')?.name ?? 'return',
        ),
      )
    if (outputs.length < 2) return outputs.map(textOf).join()
    const items = outputs.map(
      (output) => `- \`${output.name}\` ${textOf(output).replace(/\n+/g, ' ')}`,
    )
    return parameters ? ['a tuple of', ...items].join('\n') : ''
  }

  private history(doc: RawDoc, deprecated: boolean): string[] {
    const since = doc.deprecatedSince && withoutTags(`Since ${doc.deprecatedSince}.`)
    const deprecation = ['@deprecated', since, this.phrase(doc.deprecatedText)].filter(Boolean)
    return [
      ...(doc.since ? [`@since ${withoutTags(doc.since)}`] : []),
      ...(deprecated || doc.deprecated ? [deprecation.join(' ')] : []),
    ]
  }
}
