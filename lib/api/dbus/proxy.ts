/** `createProxy`: the client's side of an object. */
import type { GLib, Gio } from '#namespaces'
import {
  BUS_NAME,
  INTERFACE_NAME,
  OBJECT_PATH,
  checkName,
} from '../../overrides/gio/dbus/name-rules'
import { type OptionKinds, readOptions } from '../../support'
import { BodyType, type Unpack, unpacker } from './body'
import {
  CALL_OPTIONS,
  type CallOptions,
  type Method,
  type Remote,
  callMethod,
  methodOf,
  timeoutOf,
} from './call'
import {
  type InterfaceDescription,
  type MethodDescription,
  PROPERTIES,
  type PropertyDescription,
  memberOf,
  overloadsOf,
} from './description'
import { describeGenerated, introspect } from './introspect'
import { checkBus } from './check-arguments'
import { packProperty, unpackProperties, unpackProperty } from './boxed-properties'
import { ProxySignals } from './proxy-signals'
import type { DBusProxy, ProxyOptions } from './proxy-types'
import type { DBusInterface, Shape, UnknownShape } from './shape'

export const PROXY_OPTIONS: OptionKinds<ProxyOptions> = {
  ...CALL_OPTIONS,
  unpackVariants: 'boolean',
}

const GET = methodOf(PROPERTIES, 'Get', ['s', 's'], ['v'])
const GET_ALL = methodOf(PROPERTIES, 'GetAll', ['s'], ['a{sv}'])
const SET = methodOf(PROPERTIES, 'Set', ['s', 's', 'v'], [])

type MethodFunction = (...args: unknown[]) => Promise<unknown>

class InterfaceProxy extends ProxySignals implements DBusProxy {
  readonly bus: Gio.DBusConnection
  readonly busName: string | null
  readonly objectPath: string
  readonly interfaceName: string
  readonly methods: Record<string, MethodFunction> = Object.create(null)
  readonly #description: InterfaceDescription
  readonly #defaults: CallOptions
  readonly #unpack: Unpack

  constructor(remote: Remote, description: InterfaceDescription, options: ProxyOptions) {
    const { timeout, autoStart, interactive, unpackVariants } = options
    super(remote, description, unpackVariants)
    this.bus = remote.bus
    this.busName = remote.busName
    this.objectPath = remote.objectPath
    this.interfaceName = description.name
    this.#description = description
    this.#defaults = { timeout, autoStart, interactive }
    this.#unpack = unpacker(unpackVariants)
    for (const [key, method] of description.methods)
      this.methods[key] = this.#methodFunction(method, unpackVariants)
  }

  #methodFunction(
    { name, inputs, outputs }: MethodDescription,
    unpackVariants?: boolean,
  ): MethodFunction {
    const { interfaceName } = this
    const label = `${interfaceName}.${name}`
    const method = {
      interfaceName,
      name,
      label,
      inputs: new BodyType(inputs),
      outputs: new BodyType(outputs),
      unpackVariants,
    }
    const count = inputs.length
    return async (...args) => {
      const last = args[count]
      const hasOptions =
        args.length === count + 1 && (last === undefined || typeof last === 'object')
      if (hasOptions) args.pop()
      if (args.length !== count) {
        const expected = inputs.map(({ name, type }) => (name ? `${name}: ${type}` : type))
        const overloads = overloadsOf(this.#description.methods, name)
        const hint = overloads.length > 0 ? `. Its overloads are "${overloads.join('", "')}"` : ''
        throw new TypeError(
          `${label} takes ${count} argument${count === 1 ? '' : 's'} (${expected.join(', ')}) and options; got ${args.length}${hint}`,
        )
      }
      const values = await this.#call(method, args, last as CallOptions | undefined)
      return outputs.length > 1 ? values : values[0]
    }
  }

  #call(method: Method, args: unknown[], options: CallOptions | undefined): Promise<unknown[]> {
    this.checkOpen()
    if (options === undefined) return callMethod(this, method, args, this.#defaults)
    options = readOptions(options, CALL_OPTIONS, method.label)
    const defaults = this.#defaults
    const {
      signal,
      timeout = defaults.timeout,
      autoStart = defaults.autoStart,
      interactive = defaults.interactive,
    } = options
    return callMethod(this, method, args, { signal, timeout, autoStart, interactive })
  }

  #property(name: string, access: 'read' | 'write'): PropertyDescription {
    const property = memberOf(this.#description.properties, name, 'property', this.interfaceName)
    if (property.access.includes(access)) return property
    throw new TypeError(`${this.interfaceName}.${name} is ${property.access}-only`)
  }

  async call(name: string, ...args: unknown[]): Promise<unknown> {
    memberOf(this.#description.methods, name, 'method', this.interfaceName)
    return await this.methods[name]?.(...args)
  }

  async get(name: string, options?: CallOptions): Promise<unknown> {
    const property = this.#property(name, 'read')
    const [boxed] = await this.#call(GET, [this.interfaceName, name], options)
    return unpackProperty(this.#description, property, boxed as GLib.Variant, this.#unpack)
  }

  async getAll(options?: CallOptions): Promise<Record<string, unknown>> {
    const [boxed] = await this.#call(GET_ALL, [this.interfaceName], options)
    return unpackProperties(boxed, this.#unpack, this.#description)
  }

  async set(name: string, value: unknown, options?: CallOptions): Promise<void> {
    const boxed = packProperty(this.#description, this.#property(name, 'write'), value)
    await this.#call(SET, [this.interfaceName, name, boxed], options)
  }
}

export function checkRemote(remote: Remote, subject: string): Remote {
  const { bus, busName, objectPath } = remote
  checkBus(bus, subject)
  if (bus.getUniqueName() !== null) checkName(BUS_NAME, busName, `${subject}: argument "busName"`)
  else if (busName !== null)
    throw new TypeError(`${subject}: argument "busName" must be null on a connection to a peer`)
  checkName(OBJECT_PATH, objectPath, `${subject}: argument "objectPath"`)
  return remote
}

/**
 * Makes a client for one interface of a remote object. Given the interface's name, it introspects
 * the object. Given a generated interface, it is typed, and the service need not be running yet.
 * `busName` is null on a connection to a peer.
 *
 * @example
 * const name = 'org.freedesktop.DBus'
 * using daemon = await createProxy(await sessionBus(), name, '/org/freedesktop/DBus', name)
 * console.log(await daemon.call('ListNames'))
 */
export async function createProxy<S extends Shape = UnknownShape, Open extends boolean = false>(
  bus: Gio.DBusConnection,
  busName: string | null,
  objectPath: string,
  nameOrInterface: string | DBusInterface<S>,
  options: ProxyOptions<Open> = {},
): Promise<DBusProxy<S, Open>> {
  const remote = checkRemote({ bus, busName, objectPath }, 'createProxy')
  options = readOptions(options, PROXY_OPTIONS, 'createProxy')
  timeoutOf(options, 'createProxy')
  const subject = 'createProxy: the interface'
  const description =
    typeof nameOrInterface === 'string'
      ? await introspect(remote, checkName(INTERFACE_NAME, nameOrInterface, subject), options)
      : describeGenerated(nameOrInterface, subject, 'a name')
  return new InterfaceProxy(remote, description, options) as unknown as DBusProxy<S, Open>
}
