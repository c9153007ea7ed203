/** Refuses the names and bodies at which GDBus asserts, or for which the bus drops a connection. */
import { GLib, Gio } from '#namespaces'
import { type Check, beforeCall } from '../../../runtime/calls/checks'
import { beforeConstruct } from '../../../runtime/extend'
import { describeFunction, describeMember } from '../../../model/describe'
import { camelCase } from '../../../model/names'
import { surveyBody } from '../../../seam/dbus'
import {
  BUS_NAME,
  COMPLETE_TYPE,
  ERROR_NAME,
  INTERFACE_NAME,
  MEMBER_NAME,
  type NameRule,
  OBJECT_PATH,
  WELL_KNOWN_NAME,
  checkName,
} from './names'

/** Makes the check of one argument. Values of a wrong type are left to the invoker. */
type Rule = (subject: string) => (value: unknown) => void

function named(rule: NameRule): Rule {
  return (subject) => {
    // Programs repeat their names, which then cost one comparison.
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

const PLACED_OBJECT: Rule = (subject) => (object) => {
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

function checkOf(owner: string, name: string, rules: Rules): Check {
  const callable =
    owner === 'Gio' ? describeFunction(`Gio.${name}`) : describeMember(owner, 'functions', name)
  const checks = (callable?.inputs ?? []).map((input) =>
    (rules[input.name] ?? USUAL[input.name])?.(
      `${owner}.${camelCase(name)}: argument "${camelCase(input.name)}"`,
    ),
  )
  return (_, args) => {
    for (let index = 0; index < checks.length; index++) checks[index]?.(args[index])
  }
}

function guard(owner: string, names: string, rules: Rules = {}): void {
  for (const name of names.split(/\s+/)) {
    let check: Check | undefined
    beforeCall([`${owner}.${name}`], (receiver, args) => {
      check ??= checkOf(owner, name, rules)
      check(receiver, args)
    })
  }
}

/** A proxy also takes the method of another interface. */
const PROXY_METHOD: NameRule = {
  expected: `${MEMBER_NAME.expected}; an interface name and "." may precede it`,
  accepts(text) {
    const dot = text.lastIndexOf('.')
    return (
      MEMBER_NAME.accepts(text.slice(dot + 1)) &&
      (dot < 0 || INTERFACE_NAME.accepts(text.slice(0, dot)))
    )
  },
}

const CALLS = 'call call_sync call_with_unix_fd_list call_with_unix_fd_list_sync'
const CONSTRUCTORS = 'new new_sync new_for_bus new_for_bus_sync'

guard('Gio', 'bus_own_name bus_own_name_on_connection', { name: named(WELL_KNOWN_NAME) })
guard('Gio', 'bus_get bus_get_sync bus_watch_name bus_watch_name_on_connection')
guard(
  'Gio.DBusConnection',
  `${CALLS} emit_signal signal_subscribe export_action_group export_menu_model register_object
   register_object_with_closures2`,
)
guard('Gio.DBusProxy', CONSTRUCTORS)
guard('Gio.DBusProxy', CALLS, { method_name: named(PROXY_METHOD) })
guard('Gio.DBusActionGroup', 'get')
guard('Gio.DBusMenuModel', 'get')
guard('Gio.DBusInterfaceSkeleton', 'export')
guard('Gio.DBusMessage', 'new_method_call new_signal new_method_error_literal set_body')
guard('Gio.DBusMessage', 'set_destination set_sender', { value: named(BUS_NAME) })
guard('Gio.DBusMessage', 'set_error_name', { value: named(ERROR_NAME) })
guard('Gio.DBusMessage', 'set_interface', { value: named(INTERFACE_NAME) })
guard('Gio.DBusMessage', 'set_member', { value: named(MEMBER_NAME) })
guard('Gio.DBusMessage', 'set_path', { value: named(OBJECT_PATH) })
guard('Gio.DBusMethodInvocation', 'return_dbus_error return_value return_value_with_unix_fd_list')
guard('Gio.DBusObject', 'get_interface')
guard('Gio.DBusObjectManager', 'get_interface get_object')
guard('Gio.DBusObjectManagerClient', CONSTRUCTORS)
guard('Gio.DBusObjectManagerServer', 'new unexport')
guard('Gio.DBusObjectManagerServer', 'export export_uniquely', { object: PLACED_OBJECT })
guard('Gio.DBusObjectProxy', 'new')
guard('Gio.DBusObjectSkeleton', 'new remove_interface_by_name set_object_path')

for (const [owner, position] of [
  ['Gio.DBusProxy', 3],
  ['Gio.DBusObjectManagerClient', 2],
] as const) {
  beforeCall([`${owner}.new`, `${owner}.new_sync`], (_, args) => {
    const [bus] = args
    if (bus instanceof Gio.DBusConnection && bus.getUniqueName() !== null)
      checkName(BUS_NAME, args[position], `${owner}: on a bus, argument "name"`)
  })
}

function guardConstruction(owner: string, names: Record<string, NameRule>): void {
  beforeConstruct(owner, (properties) => {
    for (const [name, rule] of Object.entries(names)) {
      const value = properties.get(name)
      if (value != null) checkName(rule, value, `new ${owner}: property "${name}"`)
    }
  })
}

guardConstruction('Gio.DBusProxy', {
  'g-name': BUS_NAME,
  'g-object-path': OBJECT_PATH,
  'g-interface-name': INTERFACE_NAME,
})
guardConstruction('Gio.DBusObjectManagerClient', { name: BUS_NAME, 'object-path': OBJECT_PATH })
guardConstruction('Gio.DBusObjectManagerServer', { 'object-path': OBJECT_PATH })
guardConstruction('Gio.DBusObjectProxy', { 'g-object-path': OBJECT_PATH })
guardConstruction('Gio.DBusObjectSkeleton', { 'g-object-path': OBJECT_PATH })
