/** The methods that every GObject has, in place of node-gtk's. */
import { beforeCall } from '../../runtime/calls/checks'
import { defineMembers, extend } from '../../runtime/extend'
import { fieldAccessor } from '../../runtime/objects/records'
import type { Guard } from '../../support/disposable'
import { basePrototype } from '../../seam/node-gtk'
import { gtypeOfObject } from '../../runtime/objects/instance'
import { getProperty, propertyName, setProperty } from '../../runtime/objects/properties'
import { blockHandler, connect, disconnect, disconnectByHandler, emit } from '../../runtime/objects/signals'

defineMembers(basePrototype, {
  connect(name: string, handler: unknown, after?: boolean): number {
    return connect(this, name, handler, { after })
  },
  disconnect(id: number): void {
    disconnect(this, id)
  },
  on(name: string, handler: unknown, after?: boolean): unknown {
    connect(this, name, handler, { after })
    return this
  },
  once(name: string, handler: unknown, after?: boolean): unknown {
    connect(this, name, handler, { after, once: true })
    return this
  },
  off(name: string, handler: unknown): unknown {
    disconnectByHandler(this, name, handler)
    return this
  },
  emit(name: string, ...args: unknown[]): unknown {
    return emit(this, name, args)
  },
  blockSignalHandler(id: number): Guard {
    return blockHandler(this, id)
  },
})
defineMembers(basePrototype, {
  addEventListener: basePrototype.on,
  removeEventListener: basePrototype.off,
})

extend('GObject.Object', ({ prototype }) => {
  defineMembers(prototype, {
    getProperty(name: string): unknown {
      return getProperty(this, name)
    },
    setProperty(name: string, value: unknown): void {
      setProperty(this, name, value)
    },
  })
})

beforeCall(['GObject.Object.notify'], (object, args) => {
  args[0] = propertyName(gtypeOfObject(object, 'GObject.Object.notify: this'), args[0])
})

extend('GObject.ParamSpec', ({ prototype }) => {
  const word = ['arm', 'ia32'].includes(process.arch) ? 4 : 8
  const field = (
    name: string,
    index: number,
    kind: 'utf8' | 'uint32' | 'gtype',
  ): PropertyDescriptor =>
    fieldAccessor('GObject.ParamSpec', {
      name,
      offset: index * word,
      type: { kind },
      writable: false,
    })
  Object.defineProperties(prototype, {
    name: field('name', 1, 'utf8'),
    flags: field('flags', 2, 'uint32'),
    valueType: field('value_type', 3, 'gtype'),
    ownerType: field('owner_type', 4, 'gtype'),
  })
})
