/** The properties of one exported interface. */
import type { GLib } from '#namespaces'
import { checkBody } from '../../overrides/gio/dbus/argument-rules'
import type { Remote } from './call'
import { type InterfaceDescription, PROPERTIES, type PropertyDescription } from './description'
import { emitSignal } from './emit'
import { keyOf } from './implementation'
import { packProperty } from './boxed-properties'
import { PROPERTIES_CHANGED } from './standard-messages'

const EMITS_CHANGED = 'org.freedesktop.DBus.Property.EmitsChangedSignal'

export class ExportedProperties {
  constructor(
    private readonly place: Remote,
    private readonly owner: InterfaceDescription,
    private readonly implementation: Record<string, unknown>,
  ) {}

  read(property: PropertyDescription): GLib.Variant {
    return packProperty(this.owner, property, this.implementation[keyOf(this.owner, property)])
  }

  /** As in GDBus, a property that cannot be read is left out, so that it hides no others. */
  readAll(onError: (error: unknown) => void): Map<string, GLib.Variant> {
    const values = new Map<string, GLib.Variant>()
    for (const property of this.owner.properties.values()) {
      try {
        if (property.access !== 'write') values.set(property.name, this.read(property))
      } catch (error) {
        onError(error)
      }
    }
    return values
  }

  write(property: PropertyDescription, value: unknown): void {
    this.implementation[keyOf(this.owner, property)] = value
  }

  /** As `write`, for a value that GDBus has not checked. */
  assign(property: PropertyDescription, value: unknown): void {
    const boxed = { [property.name]: packProperty(this.owner, property, value) }
    checkBody(PROPERTIES_CHANGED.args.pack(['', boxed, []], property.name), property.name)
    this.write(property, value)
  }

  /** Follows each property's annotation, or else the interface's. */
  announce(properties: PropertyDescription[]): void {
    const { name, annotations } = this.owner
    const changed = new Map<string, GLib.Variant>()
    const invalidated = new Set<string>()
    for (const property of properties) {
      if (property.access === 'write') continue
      const emits = property.annotations.get(EMITS_CHANGED) ?? annotations.get(EMITS_CHANGED)
      if (emits === 'invalidates') invalidated.add(property.name)
      else if (emits !== 'false' && emits !== 'const')
        changed.set(property.name, this.read(property))
    }
    if (changed.size + invalidated.size === 0) return
    const body = PROPERTIES_CHANGED.args.pack([name, changed, [...invalidated]], name)
    emitSignal(this.place, PROPERTIES, PROPERTIES_CHANGED.name, body)
  }
}
