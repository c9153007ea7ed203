/** `exportObject`: the service's side of an object. */
import type { Gio } from '#namespaces'
import { whenClosed } from '../../overrides/gio/dbus/closing'
import { BUS_NAME, OBJECT_PATH, checkName } from '../../overrides/gio/dbus/name-rules'
import { type Guard, type OptionKinds, closeAll, readOptions } from '../../support'
import { BodyType } from './body'
import {
  type InterfaceDescription,
  type PropertyDescription,
  isStandard,
  memberOf,
  overloadsOf,
} from './description'
import { emitSignal } from './emit'
import { ExportedInterface } from './exported-interface'
import { checkImplementation } from './implementation'
import { describeGenerated } from './introspect'
import { listObject } from './managed-objects'
import { checkBus } from './check-arguments'
import type { ExportOptions, ExportedObject, Implementation } from './service-types'
import type { DBusInterface, Shape, UnknownShape } from './shape'
import { parseIntrospection } from './xml/parse'

const OPTIONS: OptionKinds<ExportOptions> = { unpackVariants: 'boolean', onError: 'function' }

type Found<Member> = [owner: ExportedInterface, member: Member]

/** The members of several interfaces, by their own names and by their full ones. */
class MemberIndex<Member> {
  readonly #members = new Map<string, Found<Member>[]>()

  constructor(
    private readonly kind: string,
    private readonly owner: string,
  ) {}

  add(owner: ExportedInterface, key: string, member: Member): void {
    for (const name of [key, `${owner.description.name}.${key}`])
      this.#members.set(name, [...(this.#members.get(name) ?? []), [owner, member]])
  }

  find(name: string): Found<Member> {
    const all = memberOf(this.#members, name, this.kind, this.owner)
    if (all[0] && all.length === 1) return all[0]
    const names = all.map(([{ description }]) => `"${description.name}.${name}"`)
    throw new TypeError(`${this.owner} has several of "${name}"; say ${names.join(' or ')}`)
  }
}

class ServedObject implements ExportedObject {
  readonly #interfaces: ExportedInterface[]
  readonly #signals: MemberIndex<{ name: string; args: BodyType; subject: string }>
  readonly #properties: MemberIndex<PropertyDescription>
  /** Unregisters when the connection closes: the two refer to each other, and would leak. */
  readonly #watch: Guard
  #listing: Guard | undefined

  constructor(
    readonly bus: Gio.DBusConnection,
    readonly objectPath: string,
    interfaces: ExportedInterface[],
  ) {
    this.#interfaces = interfaces
    this.#signals = new MemberIndex('signal', `The object ${objectPath}`)
    this.#properties = new MemberIndex('property', `The object ${objectPath}`)
    for (const owner of interfaces) {
      const { description } = owner
      for (const [key, { name, args }] of description.signals) {
        const subject = `${description.name}.${name}: arguments`
        this.#signals.add(owner, key, { name, args: new BodyType(args), subject })
      }
      for (const [key, property] of description.properties)
        this.#properties.add(owner, key, property)
    }
    this.#listing = listObject({ bus, objectPath, interfaces })
    this.#watch = whenClosed(bus, () => this.close())
  }

  emit(name: string, ...args: unknown[]): void {
    this.emitTo(null, name, ...args)
  }

  emitTo(busName: string | null, name: string, ...args: unknown[]): void {
    const { bus, objectPath } = this
    if (busName !== null) checkName(BUS_NAME, busName, 'emitTo: argument "destination"')
    const [owner, signal] = this.#signals.find(name)
    const body = signal.args.pack(args, signal.subject)
    if (this.#listing)
      emitSignal({ bus, busName, objectPath }, owner.description.name, signal.name, body)
  }

  set(name: string, value: unknown): void {
    const [{ properties }, property] = this.#properties.find(name)
    properties.assign(property, value)
    this.propertiesChanged(name)
  }

  propertiesChanged(...names: string[]): void {
    const found = names.map((name) => this.#properties.find(name))
    if (!this.#listing) return
    for (const each of this.#interfaces)
      each.properties.announce(
        found.flatMap(([owner, property]) => (owner === each ? property : [])),
      )
  }

  close(): void {
    const listing = this.#listing
    if (!listing) return
    this.#listing = undefined
    closeAll(this.#interfaces)
    this.#watch.close()
    listing.close()
  }

  [Symbol.dispose](): void {
    this.close()
  }
}

function describe(xml: string | DBusInterface<Shape>): InterfaceDescription[] {
  const subject = 'exportObject: argument "xml"'
  const all =
    typeof xml === 'string'
      ? [...parseIntrospection(xml, subject).interfaces.values()]
      : [describeGenerated(xml, subject, 'introspection XML')]
  const own = all.filter((description) => !isStandard(description))
  if (own.length === 0) throw new TypeError(`${subject} has no interface to export`)
  for (const { name: owner, methods } of own)
    for (const [key, { name }] of methods)
      if (key !== name)
        throw new TypeError(
          `${subject}: ${owner} overloads ${overloadsOf(methods, name).join(' and ')}, but GDBus ` +
            'serves one method of a name; remove all but one',
        )
  return own
}

/**
 * Puts an object on the bus, with every interface of the XML or with a generated one. The
 * implementation has the methods and properties under their D-Bus names. A method gets its
 * arguments and then a {@link DBusCall}, and may be async.
 *
 * @example
 * using counter = exportObject(bus, '/org/example/Counter', Counter, {
 *   Value: 0,
 *   Add(amount) {
 *     counter.set('Value', this.Value + amount)
 *   },
 * })
 */
export function exportObject<S extends Shape = UnknownShape, Open extends boolean = false>(
  bus: Gio.DBusConnection,
  objectPath: string,
  xml: string | DBusInterface<S>,
  implementation: Implementation<NoInfer<S>, NoInfer<Open>>,
  options: ExportOptions<Open> = {},
): ExportedObject<S> {
  checkBus(bus, 'exportObject')
  checkName(OBJECT_PATH, objectPath, 'exportObject: argument "objectPath"')
  options = readOptions(options, OPTIONS, 'exportObject')
  const descriptions = describe(xml)
  for (const description of descriptions) checkImplementation(description, implementation)

  const place = { bus, busName: null, objectPath }
  const members = implementation as Record<string, unknown>
  const interfaces: ExportedInterface[] = []
  try {
    for (const description of descriptions)
      interfaces.push(new ExportedInterface(place, description, members, options))
    return new ServedObject(bus, objectPath, interfaces) as unknown as ExportedObject<S>
  } catch (error) {
    closeAll(interfaces)
    throw error
  }
}
