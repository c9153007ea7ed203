/** The members that a type declares itself. */
import type { Callable } from '../../model/callable'
import { describeMember } from '../../model/describe'
import { propertyType, qualifiedName, usableFields } from '../../model/members'
import type {
  ClassEntry,
  EnumEntry,
  InterfaceEntry,
  MemberGroup,
  PropertyInfo,
  RecordEntry,
  TypeRef,
} from '../../seam/metadata'
import { camelCase } from '../../model/names'
import { getterOf, setterOf } from '../../model/property-methods'
import type { Scope } from './scope'
import { awaitedSignature, callSignatures, overloadLines, virtualSignatures } from './signatures'
import { memberKey } from './typescript-syntax'
import { type Flow, nullableText } from './type-text'

export type InstanceEntry = ClassEntry | InterfaceEntry
type TypeEntry = InstanceEntry | RecordEntry | EnumEntry

export interface Method {
  kind: 'method'
  callable: Callable
  /** Empty if it is unsupported: it then only hides what it would inherit. */
  signatures: string[]
}

export interface Accessor {
  kind: 'accessor'
  /** The key of its docs. */
  id: string
  deprecated: boolean
  read?: string
  write?: string
}

/** A member from typings/additions, of which only the name is known. */
export interface Added {
  kind: 'added'
  owner: string
  isMethod: boolean
}

export type Member = Method | Accessor | Added

export function callablesOf(entry: TypeEntry, group: MemberGroup): Callable[] {
  const summaries = group === 'functions' ? entry.functions : 'vfuncs' in entry ? entry[group] : []
  return summaries.flatMap(({ name }) => describeMember(qualifiedName(entry), group, name) ?? [])
}

/** The type of a property or field. GObject lets all that is a pointer be NULL. */
export function storedText(type: TypeRef, flow: Flow, scope: Scope): string {
  const isList = type.kind === 'list' || type.kind === 'slist' || type.kind === 'array'
  return nullableText({ type, nullable: flow === 'in' || !isList }, flow, scope)
}

export function propertyAccessor(
  owner: string,
  property: PropertyInfo,
  scope: Scope,
): Accessor | undefined {
  const type = propertyType(owner, property)
  const { name, readable, writable, constructOnly } = property
  const got = type ? undefined : getterOf(owner, name)?.outputs[0]
  const read = type ? storedText(type, 'out', scope) : got && nullableText(got, 'out', scope)
  const written = type ?? setterOf(owner, name)?.inputs[0]?.type
  if (read === undefined && !written) return undefined
  return {
    kind: 'accessor',
    id: `${owner}:${name}`,
    deprecated: property.deprecated,
    read: readable ? read : undefined,
    write: written && writable && !constructOnly ? storedText(written, 'in', scope) : undefined,
  }
}

function accessorsOf(entry: InstanceEntry | RecordEntry, scope: Scope): [string, Accessor][] {
  const owner = qualifiedName(entry)
  if (entry.kind !== 'record') {
    return entry.properties.flatMap((property) => {
      const accessor = propertyAccessor(owner, property, scope)
      return (accessor?.read ?? accessor?.write) ? [[camelCase(property.name), accessor]] : []
    })
  }
  return usableFields(entry).map(({ name, type, writable, deprecated }) => {
    const inline = 'inline' in type && type.inline
    const read = inline
      ? nullableText({ type, nullable: false }, 'out', scope)
      : storedText(type, 'out', scope)
    const write = writable ? storedText(type, 'in', scope) : undefined
    return [camelCase(name), { kind: 'accessor', id: `${owner}:${name}`, deprecated, read, write }]
  })
}

export function commentOf(member: Member, scope: Scope): string[] {
  if (member.kind === 'added') return []
  return member.kind === 'method'
    ? scope.docs.ofCallable(member.callable, true)
    : scope.docs.of(member.id, member)
}

/** By JavaScript name. A method hides a property or field, and an addition hides all. */
export function ownMembers(entry: InstanceEntry | RecordEntry, scope: Scope): Map<string, Member> {
  const owner = qualifiedName(entry)
  const members = new Map<string, Member>(accessorsOf(entry, scope))
  const methods = callablesOf(entry, 'functions').filter(({ kind }) => kind === 'method')
  for (const method of [...methods, ...callablesOf(entry, 'vfuncs')]) {
    const write = method.kind === 'vfunc' ? virtualSignatures : callSignatures
    const signatures = method.unsupported ? [] : write(method, scope)
    members.set(method.jsName, { kind: 'method', callable: method, signatures })
    if (method.unsupported || !method.waits || method.waits.onlyInCallbacks) continue
    const jsName = `${method.jsName}Async`
    const awaited = [awaitedSignature(method, scope)]
    members.set(jsName, { kind: 'method', callable: { ...method, jsName }, signatures: awaited })
  }
  for (const { name, isMethod } of scope.additions.membersOf(owner)) {
    const replaced = members.get(name)
    if (replaced && entry.namespace === scope.namespace) {
      scope.additions.replaces(owner, name, () => commentOf(replaced, scope))
    }
    members.set(name, { kind: 'added', owner, isMethod })
  }
  return members
}

export function memberLines(name: string, member: Member, scope: Scope): string[] {
  if (member.kind === 'added') return []
  const key = memberKey(name)
  if (member.kind === 'method') return overloadLines(key, member.signatures, member.callable, scope)
  const comment = commentOf(member, scope)
  const { read, write } = member
  if (write === undefined) return [...comment, `readonly ${key}: ${read ?? 'never'}`]
  if (write === read) return [...comment, `${key}: ${write}`]
  return [...comment, `get ${key}(): ${read ?? 'never'}`, `set ${key}(value: ${write})`]
}
