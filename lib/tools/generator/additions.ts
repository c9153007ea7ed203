/** What the files of typings/additions declare, so that the generator leaves it to them. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '../../seam/load-addon'

interface AddedMember {
  /** `Gio`, `Gio.File` or `Gio.File.Statics`. */
  path: string
  /** A constructor is named `new()`. */
  name: string
  isMethod: boolean
  /** Where it starts in the file's text, if it has no doc comment. */
  commentAt?: number
}

/** The build lists these in dist/additions.json, with the TypeScript compiler. */
export interface AdditionFile {
  name: string
  /** The namespaces that it augments, as `Gio-2.0`. */
  namespaces: string[]
  text: string
  members: AddedMember[]
  /** What its `extends` clauses name, without type arguments. */
  bases: { path: string; base: string }[]
}

export class Additions {
  readonly files: AdditionFile[]
  private readonly members = new Map<string, AddedMember[]>()
  private readonly comments = new Map<string, string[]>()

  /** Takes the files that augment only the given namespaces. */
  constructor(available: string[]) {
    const json = readFileSync(join(packageRoot, 'dist/additions.json'), 'utf8')
    const all = JSON.parse(json) as AdditionFile[]
    this.files = all.filter(({ namespaces }) => namespaces.every((id) => available.includes(id)))
    for (const member of this.files.flatMap(({ members }) => members))
      this.members.set(member.path, [...this.membersOf(member.path), member])
  }

  membersOf(path: string): AddedMember[] {
    return this.members.get(path) ?? []
  }

  /** Whether an addition declares this name. If it has no doc comment there, it gets the given one. */
  replaces(path: string, name: string, comment?: () => string[]): boolean {
    const isDeclared = this.membersOf(path).some((member) => member.name === name)
    if (isDeclared && comment) this.comments.set(`${path}.${name}`, comment())
    return isDeclared
  }

  /** Whether an addition names this base itself, to give it type arguments. */
  inherits(path: string, base: string): boolean {
    return this.files.some(({ bases }) => bases.some((it) => it.path === path && it.base === base))
  }

  /** The text of a file, with the comments of the members that it replaces. */
  documentedText({ text, members }: AdditionFile): string {
    for (const { path, name, commentAt } of members.toReversed()) {
      const comment = this.comments.get(`${path}.${name}`)
      if (!comment?.length || commentAt === undefined) continue
      const indent = ' '.repeat(commentAt - text.lastIndexOf('\n', commentAt) - 1)
      const inserted = [...comment, ''].join('\n').replaceAll('\n', `\n${indent}`)
      text = text.slice(0, commentAt) + inserted + text.slice(commentAt)
    }
    return text
  }
}
