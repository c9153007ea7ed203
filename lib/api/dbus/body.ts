/** Converts between a member's arguments and a message's body. */
import { GLib, type Gio } from '#namespaces'
import { checkBody } from '../../overrides/gio/dbus/argument-rules'
import { pack } from '../../overrides/glib/variants/plain-values'
import { deepUnpack, recursiveUnpack } from '../../seam'
import { attachDescriptors } from './descriptors'

/** A body that is ready to send. Its list must be closed afterwards. */
export type Outgoing = [body: GLib.Variant, list?: Gio.UnixFDList]

export function outgoing(bus: Gio.DBusConnection, body: GLib.Variant, subject: string): Outgoing {
  const fds = checkBody(body, subject)
  return fds ? attachDescriptors(bus, body, fds, subject) : [body]
}

/** The arguments of one kind of message. */
export class BodyType {
  /** As a variant type: `(si)`. */
  readonly text: string
  readonly count: number
  readonly mayHoldDescriptors: boolean
  #variantType: GLib.VariantType | undefined

  constructor(args: readonly { type: string }[]) {
    this.text = `(${args.map(({ type }) => type).join('')})`
    this.count = args.length
    this.mayHoldDescriptors = /[hv]/.test(this.text)
  }

  static of(...types: string[]): BodyType {
    return new BodyType(types.map((type) => ({ type })))
  }

  get variantType(): GLib.VariantType {
    return (this.#variantType ??= GLib.VariantType.new(this.text))
  }

  pack(values: unknown, subject: string): GLib.Variant {
    return pack(this.text, values, subject)
  }
}

export type Unpack = (body: GLib.Variant) => unknown[]

export function unpacker(unpackVariants = false): Unpack {
  return (unpackVariants ? recursiveUnpack : deepUnpack) as Unpack
}
