/** One interface of an exported object: it takes the calls from GDBus, and answers each once. */
import { type GLib, Gio } from '#namespaces'
import { pack } from '../../overrides/glib/variants/plain-values'
import { descriptorsOfCall } from '../../seam'
import { isThenable } from '../../support'
import { BodyType, type Unpack, unpacker } from './body'
import type { Remote } from './call'
import {
  type InterfaceDescription,
  type MethodDescription,
  PROPERTIES,
  memberOf,
} from './description'
import { closeList, takeDescriptors } from './descriptors'
import { DBusError, errorReply } from './errors'
import { ExportedProperties } from './exported-properties'
import { IncomingCall } from './incoming-call'
import type { ExportOptions } from './service-types'
import { formatInterface } from './xml/format'

interface ServedMethod {
  inputs: BodyType
  /** Makes the body of the reply. */
  pack(result: unknown): GLib.Variant | null
}

function served(owner: string, { name, inputs, outputs }: MethodDescription): ServedMethod {
  const subject = `${owner}.${name}: the result`
  const type = new BodyType(outputs)
  const [only] = outputs
  return {
    inputs: new BodyType(inputs),
    pack(result) {
      if (!only) return null
      if (type.count > 1) return type.pack(result, subject)
      try {
        return type.pack([result], subject)
      } catch (error) {
        // Pack the value alone, to throw the same error without the tuple in its message.
        pack(only.type, result, subject)
        throw error
      }
    },
  }
}

const infos = new WeakMap<InterfaceDescription, Gio.DBusInterfaceInfo>()

function infoOf(description: InterfaceDescription): Gio.DBusInterfaceInfo {
  const info =
    infos.get(description) ??
    (Gio.DBusNodeInfo.newForXml(formatInterface(description))
      .interfaces[0] as Gio.DBusInterfaceInfo)
  infos.set(description, info)
  return info
}

export class ExportedInterface {
  readonly properties: ExportedProperties
  readonly #methods = new Map<string, ServedMethod>()
  readonly #unpack: Unpack
  readonly #id: number

  constructor(
    readonly place: Remote,
    readonly description: InterfaceDescription,
    private readonly implementation: Record<string, unknown>,
    private readonly options: ExportOptions,
  ) {
    this.properties = new ExportedProperties(place, description, implementation)
    this.#unpack = unpacker(options.unpackVariants)
    for (const [name, method] of description.methods)
      this.#methods.set(name, served(description.name, method))
    const { bus, objectPath } = place
    // Without closures for properties, GDBus passes their calls here too, after checking them.
    this.#id = bus.registerObject(
      objectPath,
      infoOf(description),
      (
        _bus: unknown,
        sender: string | null,
        _path: unknown,
        interfaceName: string | null,
        name: string,
        body: GLib.Variant,
        invocation: Gio.DBusMethodInvocation,
      ) => {
        const call = new IncomingCall(
          bus,
          sender,
          objectPath,
          interfaceName ?? description.name,
          name,
        )
        try {
          if (interfaceName === PROPERTIES) this.#serveProperties(call, body, invocation)
          else this.#serveMethod(call, body, invocation)
        } catch (error) {
          this.#fail(call, invocation, error)
        }
      },
    )
  }

  close(): void {
    this.place.bus.unregisterObject(this.#id)
  }

  #serveMethod(call: IncomingCall, body: GLib.Variant, invocation: Gio.DBusMethodInvocation): void {
    const { implementation } = this
    const method = memberOf(this.#methods, call.methodName, 'method', call.interfaceName)
    const args = this.#unpack(received(body, invocation, method.inputs.mayHoldDescriptors))
    args.push(call)
    const result: unknown = Reflect.apply(
      implementation[call.methodName] as () => unknown,
      implementation,
      args,
    )
    if (!isThenable(result)) return IncomingCall.reply(call, invocation, method.pack(result), true)
    Promise.resolve(result)
      .then((value) => IncomingCall.reply(call, invocation, method.pack(value), true))
      .catch((error: unknown) => this.#fail(call, invocation, error))
  }

  #serveProperties(
    call: IncomingCall,
    body: GLib.Variant,
    invocation: Gio.DBusMethodInvocation,
  ): void {
    const { description, properties } = this
    const [, name, value] = unpacker()(received(body, invocation, true))
    let reply: GLib.Variant | null = null
    if (call.methodName === 'GetAll') {
      const values = properties.readAll((error) => this.#report(call, error))
      reply = pack('(a{sv})', [values], description.name)
    } else {
      const property = memberOf(description.properties, String(name), 'property', description.name)
      if (call.methodName === 'Get') reply = pack('(v)', [properties.read(property)], property.name)
      else {
        // The value keeps its variants, so that it can be read again.
        properties.write(property, unpacker()(value as GLib.Variant))
        properties.announce([property])
      }
    }
    IncomingCall.reply(call, invocation, reply, false)
  }

  #fail(call: IncomingCall, invocation: Gio.DBusMethodInvocation, error: unknown): void {
    invocation.returnDbusError(...errorReply(error))
    this.#report(call, error)
  }

  /** Calls `onError` later, so that its own throw is not taken for the method's. */
  #report(call: IncomingCall, error: unknown): void {
    const { onError } = this.options
    if (onError && !(error instanceof DBusError)) queueMicrotask(() => onError(error, call))
  }
}

/** Descriptors that no argument names are closed, or callers could use up those of the process. */
function received(
  body: GLib.Variant,
  invocation: Gio.DBusMethodInvocation,
  mayHoldDescriptors: boolean,
): GLib.Variant {
  const list = descriptorsOfCall(invocation)
  if (mayHoldDescriptors) return takeDescriptors(body, list)
  if (list) closeList(list)
  return body
}
