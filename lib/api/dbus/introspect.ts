/** Finds the description of an interface: in a generated one, or by asking the object. */
import { wrongType } from '../../support'
import { type CallOptions, type Remote, callMethod, methodOf } from './call'
import { INTROSPECTABLE, type InterfaceDescription } from './description'
import { DBusError } from './errors'
import type { DBusInterface, Shape } from './shape'
import { parseIntrospection } from './xml/parse'

const INTROSPECT = methodOf(INTROSPECTABLE, 'Introspect', [], ['s'])

export async function introspectionXml(remote: Remote, options: CallOptions): Promise<string> {
  const [xml] = await callMethod(remote, INTROSPECT, [], options)
  return String(xml)
}

export async function introspect(
  remote: Remote,
  name: string,
  options: CallOptions,
): Promise<InterfaceDescription> {
  const place = `${remote.objectPath} of ${remote.busName ?? 'the peer'}`
  const xml = await introspectionXml(remote, options)
  const { interfaces, names } = parseIntrospection(xml, `The XML of ${place}`, { only: name })
  const description = interfaces.get(name)
  if (description) return description
  throw new DBusError(
    'org.freedesktop.DBus.Error.UnknownInterface',
    `${place} has no interface ${name}; it has ${names.join(', ') || 'none'}`,
  )
}

const parsed = new WeakMap<object, InterfaceDescription>()

/** `expected` says what else the argument could have been. */
export function describeGenerated(
  generated: DBusInterface<Shape>,
  subject: string,
  expected: string,
): InterfaceDescription {
  if (typeof generated?.name !== 'string' || typeof generated.xml !== 'string')
    throw wrongType(subject, `${expected}, or an interface from node-gio dbus-types`, generated)
  const { name, xml } = generated
  const description =
    parsed.get(generated) ??
    parseIntrospection(xml, `The XML of ${name}`, { only: name, children: true }).interfaces.get(
      name,
    )
  if (!description) throw new TypeError(`${subject}: its XML has no interface ${name}`)
  parsed.set(generated, description)
  return description
}
