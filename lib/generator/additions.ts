/** Finds what the files of typings/additions declare, so that the generator leaves it to them. */
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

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

  declares(path: string, name: string): boolean {
    return this.membersOf(path).some((member) => member.name === name)
  }

  /** Whether an addition names this base itself, to give it type arguments. */
  inherits(path: string, base: string): boolean {
    return this.containers.get(path)?.bases.includes(base) ?? false
  }

  private scan(text: string): void {
    const modules = text.replace(/\/\*[^]*?\*\//g, '').match(/^declare module [^]*?^\}/gm) ?? []
    for (const module of modules) {
      const open: { path: string; container: Container }[] = []
      for (const { 1: indent = '', 2: line = '', index } of module.matchAll(/^( +)(\S.*)/gm)) {
        const depth = indent.length / 2 - 1
        const name = CONTAINER.exec(line)?.[1]
        if (name !== undefined) {
          const outer = open[depth - 1]?.path
          const path = outer === undefined ? name : `${outer}.${name}`
          const container = this.containers.get(path) ?? { members: [], bases: [] }
          container.bases.push(...basesOf(module.slice(index, module.indexOf('{', index))))
          this.containers.set(path, container)
          open.splice(depth, Infinity, { path, container })
        } else if (line.startsWith('}')) open.splice(depth)
        else open[depth - 1]?.container.members.push(...memberOf(line))
      }
    }
  }
}

function basesOf(head: string): string[] {
  const [, bases = ''] = head.replace(/<[^]*?>/g, '').split('extends')
  return bases.match(/[\w.]+/g) ?? []
}

function memberOf(line: string): AddedMember[] {
  if (/^new ?[(<]/.test(line)) return [{ name: 'new()', isMethod: true }]
  const [, quoted, plain, next] = MEMBER.exec(line) ?? []
  const name = quoted ?? plain
  const isMethod = (next === '(' || next === '<') && !/^[gs]et /.test(line)
  return name === undefined ? [] : [{ name, isMethod }]
}
