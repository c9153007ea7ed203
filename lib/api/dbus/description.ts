/** An interface as plain data. */
import { didYouMean } from '../../support'

export interface Described {
  name: string
  doc?: string
  deprecated?: boolean
  annotations: Map<string, string>
}

export interface Argument {
  name?: string
  type: string
}

export interface MethodDescription extends Described {
  inputs: Argument[]
  outputs: Argument[]
}

export interface SignalDescription extends Described {
  args: Argument[]
}

export interface PropertyDescription extends Described {
  type: string
  access: 'read' | 'write' | 'readwrite'
}

/**
 * Each overload of a method or signal is under its name and signature, such as `close(sb)`; the
 * first is under the bare name too.
 */
export interface InterfaceDescription extends Described {
  methods: Map<string, MethodDescription>
  signals: Map<string, SignalDescription>
  properties: Map<string, PropertyDescription>
}

export const PROPERTIES = 'org.freedesktop.DBus.Properties'
export const INTROSPECTABLE = 'org.freedesktop.DBus.Introspectable'
export const OBJECT_MANAGER = 'org.freedesktop.DBus.ObjectManager'

/** GDBus provides these on every object. */
const STANDARD = [PROPERTIES, INTROSPECTABLE, 'org.freedesktop.DBus.Peer']

export function isStandard({ name }: InterfaceDescription): boolean {
  return STANDARD.includes(name)
}

/** The keys of a member's overloads, or none if it is not overloaded. */
export function overloadsOf(members: ReadonlyMap<string, unknown>, name: string): string[] {
  return [...members.keys()].filter((key) => key.startsWith(`${name}(`))
}

/** `kind` is a word for the error, such as "signal". */
export function memberOf<Member>(
  members: ReadonlyMap<string, Member>,
  name: string,
  kind: string,
  owner: string,
): Member {
  const member = members.get(name)
  if (member) return member
  const given = String(name)
  throw new TypeError(`${owner} has no ${kind} "${given}"${didYouMean(given, members.keys())}`)
}
