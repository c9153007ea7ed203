/** Turns references in docs into links to what the declarations call the same thing. */
import type { Callable } from '../../model/callable'
import { describeFunction, describeMember } from '../../model/describe'
import { findEntry } from '../../model/repository'
import { camelCase } from '../../model/names'
import type { Gir } from './gir-reader'
import { isDeclared } from './is-declared'
import { isIdentifier } from './typescript-syntax'

const ID = /^((\w+)\.\w+)(?:(\.virtual_|\.|::|:)([\w-]+))?$/

function link(target: string, label?: string): string {
  return label === undefined ? `{@link ${target}}` : `{@link ${target} ${label}}`
}

function callableLink(callable: Callable | undefined): string | undefined {
  if (!callable || callable.unsupported) return undefined
  const { owner, kind, jsName, label } = callable
  if (owner === undefined) return isIdentifier(jsName) ? link(label) : undefined
  const ownerKind = findEntry(owner)?.kind
  const isDirect =
    kind === 'method' || kind === 'vfunc' || ownerKind === 'enum' || ownerKind === 'flags'
  return isDirect ? link(label) : link(`${owner}.Statics.${jsName}`, label)
}

function resolve(type: string, separator: string | undefined, name: string): string | undefined {
  const entry = findEntry(type)
  if (!entry || !isDeclared(entry)) return undefined
  if (entry.kind === 'function') return callableLink(describeFunction(type))
  if (separator === undefined) return link(type)
  if (separator === '::') return link(type, `${type}::${name}`)
  if (separator !== ':')
    return callableLink(describeMember(type, separator === '.' ? 'functions' : 'vfuncs', name))
  if (!('members' in entry)) return link(type, `${type}.${camelCase(name)}`)
  const key = name.toUpperCase()
  return isIdentifier(key) ? link(`${type}.${key}`) : link(type, `${type}.${key}`)
}

export class DocLinks {
  /** The namespaces that the links made so far lead to. */
  readonly used = new Set<string>()
  private readonly links = new Map<string, string | undefined>()

  /** Links lead only into the given namespaces: the one being written, and those that it needs. */
  constructor(private readonly reachable: Map<string, Gir | undefined>) {}

  /** The id of `g_file_read`, `GFile` or `G_IO_ERROR_FAILED`. */
  idOf(cName: string): string | undefined {
    for (const gir of this.reachable.values()) {
      const id = gir?.ids.get(cName)
      if (id !== undefined) return id
    }
    return undefined
  }

  /** Undefined if the declarations have no such thing. */
  to(id: string | undefined): string | undefined {
    if (id === undefined) return undefined
    if (!this.links.has(id)) {
      const [, type = '', namespace = '', separator, name = ''] = ID.exec(id) ?? []
      const text = this.reachable.has(namespace) ? resolve(type, separator, name) : undefined
      if (text !== undefined) this.used.add(namespace)
      this.links.set(id, text)
    }
    return this.links.get(id)
  }
}
