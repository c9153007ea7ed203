/** Refuses the names and bodies at which GDBus asserts, or for which the bus drops a connection. */
import { GLib, Gio } from '#namespaces'
import type { Callable } from '../../../model/callable'
import { describeFunction, describeMember } from '../../../model/describe'
import { camelCase } from '../../../model/names'
import { expand, override, propertiesIn } from '../../../runtime'
import { surveyBody } from '../../../seam'
import {
  BUS_NAME,
  COMPLETE_TYPE,
  ERROR_NAME,
  INTERFACE_NAME,
  MEMBER_NAME,
  type NameRule,
  OBJECT_PATH,
  checkName,
} from './name-rules'

/** Makes the check of one argument. Values of a wrong type are left to the invoker. */
type Rule = (subject: string) => (value: unknown) => void

export function named(rule: NameRule): Rule {
  return (subject) => {
    // Remember the last valid name, since programs repeat theirs.
    let accepted: string | undefined
    return (value) => {
      if (value !== accepted && typeof value === 'string')
        accepted = checkName(rule, value, subject)
    }
  }
}

/** Throws unless D-Bus can carry the body. Gives the handles in it, if it has any. */
export function checkBody(body: GLib.Variant, subject: string): number[] | undefined {
  const found = surveyBody(body)
  if (typeof found === 'string') throw new TypeError(`${subject} cannot go over D-Bus: ${found}`)
  return found
}

const BODY: Rule = (subject) => (value) => {
  if (value instanceof GLib.Variant) checkBody(value, subject)
}

const BUS_TYPE: Rule = (subject) => (value) => {
  if (value === Gio.BusType.NONE) throw new TypeError(`${subject} must name a bus; got NONE`)
}

/** GDBus reads any text from XML as a type, and fails at the first call. */
const INTERFACE_INFO: Rule = (subject) => (info) => {
  if (!(info instanceof Gio.DBusInterfaceInfo)) return
  checkName(INTERFACE_NAME, info.name, `${subject}: its name`)
  const args = info.methods.flatMap(({ inArgs, outArgs }) => [...inArgs, ...outArgs])
  for (const { name, signature } of [...args, ...info.properties])
    checkName(COMPLETE_TYPE, signature, `${subject}: the type of "${name}"`)
}

export const PLACED_OBJECT: Rule = (subject) => (object) => {
  if (object instanceof Gio.DBusObjectSkeleton)
    checkName(OBJECT_PATH, object.gObjectPath, `${subject}: its path`)
}

type Rules = Partial<Record<string, Rule>>

/** By the names that GDBus gives its parameters. */
const USUAL: Rules = {
  object_path: named(OBJECT_PATH),
  path: named(OBJECT_PATH),
  bus_name: named(BUS_NAME),
  destination_bus_name: named(BUS_NAME),
  name: named(BUS_NAME),
  sender: named(BUS_NAME),
  interface_name: named(INTERFACE_NAME),
  interface_: named(INTERFACE_NAME),
  method_name: named(MEMBER_NAME),
  method: named(MEMBER_NAME),
  member: named(MEMBER_NAME),
  signal_name: named(MEMBER_NAME),
  signal: named(MEMBER_NAME),
  error_name: named(ERROR_NAME),
  parameters: BODY,
  body: BODY,
  bus_type: BUS_TYPE,
  interface_info: INTERFACE_INFO,
}

/** Checks each argument of the functions that the id names. */
export function checkNames(id: string, rules: Rules = {}): void {
  for (const each of expand(id)) {
    let checks: (ReturnType<Rule> | undefined)[] | undefined
    override(each, {
      check(_, args, label) {
        checks ??= inputsOf(each).map(({ name }) =>
          (rules[name] ?? USUAL[name])?.(`${label}: argument "${camelCase(name)}"`),
        )
        for (let index = 0; index < checks.length; index++) checks[index]?.(args[index])
      },
    })
  }
}

function inputsOf(id: string): Callable['inputs'] {
  const [, owner, name = ''] = /^(Gio\.\w+)\.(\w+)$/.exec(id) ?? []
  return (owner ? describeMember(owner, 'functions', name) : describeFunction(id))?.inputs ?? []
}

export function checkNamesInProperties(type: string, rules: Record<string, NameRule>): void {
  override(`new ${type}`, {
    check(_, args) {
      for (const [name, rule] of Object.entries(rules)) {
        const value = propertiesIn(args).get(name)
        if (value != null) checkName(rule, value, `new ${type}: property "${name}"`)
      }
    },
  })
}

/** The name at that place of `new` may be null only between two peers. */
export function checkNameOnBus(type: string, place: number): void {
  override(`${type}.new{,_sync}`, {
    check(_, { 0: bus, [place]: name }) {
      if (bus instanceof Gio.DBusConnection && bus.getUniqueName() !== null)
        checkName(BUS_NAME, name, `${type}: on a bus, argument "name"`)
    },
  })
}
