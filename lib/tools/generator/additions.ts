/** Finds what the files of typings/additions declare, so that the generator leaves it to them. */
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { indented } from '../../support/typescript-syntax'

export interface AddedMember {
  name: string
  isMethod: boolean
}

export interface AdditionFile {
  name: string
  /** The namespaces that it augments, as `Gio-2.0`. */
  namespaces: string[]
  text: string
}

interface Container {
  members: AddedMember[]
  /** What its `extends` clause names, without type arguments. */
  bases: string[]
}

const MODULE = /^declare module '\.\.\/generated\/([^']+)\.js' \{/gm
const CONTAINER = /^(?:namespace|interface) (\w+)/
const MEMBER = /^(?:(?:readonly|get|set|function|const|type) )?(?:'([^']+)'|([\w$]+))\??([(<:]| =)/

/** The index of the additions. It relies on Prettier's indentation, which the format check holds. */
export class Additions {
  readonly files: AdditionFile[]
  private readonly containers = new Map<string, Container>()
  private readonly comments = new Map<string, string[]>()

  /** Reads those files of the folder that augment only the given namespaces. */
  constructor(folder: string, available: string[]) {
    this.files = readdirSync(folder)
      .filter((name) => name.endsWith('.d.ts'))
      .sort()
      .map((name) => {
        const text = readFileSync(join(folder, name), 'utf8')
        return { name, text, namespaces: [...text.matchAll(MODULE)].map(([, id = '']) => id) }
      })
      .filter(({ namespaces }) => namespaces.every((id) => available.includes(id)))
    for (const { text } of this.files) this.scan(text)
  }

  /** What is declared in `Gio`, `Gio.File` or `Gio.File.Statics`. A constructor is named `new()`. */
  membersOf(path: string): AddedMember[] {
    return this.containers.get(path)?.members ?? []
  }

  /** Whether an addition declares this name. If it has no doc comment there, it gets the given one. */
  replaces(path: string, name: string, comment?: () => string[]): boolean {
    const isDeclared = this.membersOf(path).some((member) => member.name === name)
    if (isDeclared && comment) this.comments.set(`${path}.${name}`, comment())
    return isDeclared
  }

  /** Whether an addition names this base itself, to give it type arguments. */
  inherits(path: string, base: string): boolean {
    return this.containers.get(path)?.bases.includes(base) ?? false
  }

  /** The text of a file, with the comments of the members that it replaces. */
  documentedText({ text }: AdditionFile): string {
    const lines = text.split('\n')
    for (const { path, number, indent, member } of declarationsIn(lines).reverse()) {
      const comment = member && this.comments.get(`${path}.${member.name}`)
      if (!comment?.length || lines[number - 1]?.endsWith('*/')) continue
      lines.splice(number, 0, indented(comment, indent))
    }
    return lines.join('\n')
  }

  private scan(text: string): void {
    for (const { path, member, bases = [] } of declarationsIn(text.split('\n'))) {
      const container = this.containers.get(path) ?? { members: [], bases: [] }
      if (member) container.members.push(member)
      container.bases.push(...bases)
      this.containers.set(path, container)
    }
  }
}

/** A line that opens the namespace or interface `path`, or that declares a member of it. */
interface Declaration {
  path: string
  number: number
  indent: string
  member?: AddedMember
  bases?: string[]
}

function declarationsIn(lines: string[]): Declaration[] {
  const found: Declaration[] = []
  // The names of the open containers; undefined outside `declare module`.
  let open: string[] | undefined
  lines.forEach((whole, number) => {
    const line = whole.trimStart()
    const indent = whole.slice(0, whole.length - line.length)
    if (indent === '' && line !== '') open = line.startsWith('declare module') ? [] : undefined
    const depth = indent.length / 2 - 1
    if (!open || !Number.isInteger(depth) || depth < 0 || depth > open.length) return
    const name = CONTAINER.exec(line)?.[1]
    if (name !== undefined) {
      open.splice(depth, Infinity, name)
      const [head = ''] = lines.slice(number).join(' ').split('{')
      found.push({ path: open.join('.'), number, indent, bases: basesOf(head) })
      return
    }
    const member = memberOf(line)
    if (member || line.startsWith('}')) open.splice(depth)
    if (member) found.push({ path: open.join('.'), number, indent, member })
  })
  return found
}

function basesOf(head: string): string[] {
  const [, bases = ''] = head.replace(/<[^]*?>/g, '').split('extends')
  return bases.match(/[\w.]+/g) ?? []
}

function memberOf(line: string): AddedMember | undefined {
  const className = /^class (\w+)/.exec(line)?.[1]
  if (className !== undefined) return { name: className, isMethod: false }
  if (/^new ?[(<]/.test(line)) return { name: 'new()', isMethod: true }
  const [, quoted, plain, next] = MEMBER.exec(line) ?? []
  const name = quoted ?? plain
  const isMethod = (next === '(' || next === '<') && !/^[gs]et /.test(line)
  return name === undefined ? undefined : { name, isMethod }
}
