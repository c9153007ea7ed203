/** The kinds of names in D-Bus. GLib decides what is valid; this says what was expected. */
import { GLib, Gio } from '#namespaces'
import { countWireTypes } from '../../../seam'
import { wrongType } from '../../../support'

export interface NameRule {
  expected: string
  accepts(text: string): boolean
}

const DOTTED = 'two or more elements of letters, digits and "_", none beginning with a digit'

export const OBJECT_PATH: NameRule = {
  expected:
    'an object path such as /org/example/Thing: "/" before each element of letters, digits and "_"',
  accepts: (text) => GLib.Variant.isObjectPath(text),
}

export const BUS_NAME: NameRule = {
  expected: 'a bus name such as org.example.App or :1.42',
  accepts: (text) => Gio.dbusIsName(text),
}

export const WELL_KNOWN_NAME: NameRule = {
  expected: 'a well-known bus name such as org.example.App',
  accepts: (text) => Gio.dbusIsName(text) && !text.startsWith(':'),
}

export const INTERFACE_NAME: NameRule = {
  expected: `an interface name such as org.example.Thing: ${DOTTED}`,
  accepts: (text) => Gio.dbusIsInterfaceName(text),
}

export const ERROR_NAME: NameRule = {
  expected: `an error name such as org.example.Error.Busy: ${DOTTED}`,
  accepts: INTERFACE_NAME.accepts,
}

export const MEMBER_NAME: NameRule = {
  expected: 'a member name such as GetAll: up to 255 letters, digits and "_", not first a digit',
  // GLib lets a longer one through, for which the bus drops the connection.
  accepts: (text) => text.length <= 255 && Gio.dbusIsMemberName(text),
}

export const COMPLETE_TYPE: NameRule = {
  expected: 'one complete D-Bus type, such as s, ai or a{sv}',
  accepts: (text) => countWireTypes(text) === 1,
}

export function isName(rule: NameRule, value: unknown): value is string {
  return typeof value === 'string' && !value.includes('\0') && rule.accepts(value)
}

export function checkName(rule: NameRule, value: unknown, subject: string): string {
  if (isName(rule, value)) return value
  throw wrongType(subject, rule.expected, value)
}
