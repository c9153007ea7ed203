/** The methods that every GObject has, in place of node-gtk's. */
import {
  addMembers,
  blockHandler,
  connect,
  converting,
  defineMembers,
  disconnect,
  disconnectByHandler,
  emit,
  getProperty,
  gtypeOfObject,
  override,
  propertyName,
  setProperty,
} from '../../../runtime'
import { basePrototype } from '../../../seam'
import type { Guard } from '../../../support'
import './inspect'

defineMembers<object>(basePrototype, {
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

addMembers<object>('GObject.Object', {
  getProperty(name: string): unknown {
    return getProperty(this, name)
  },
  setProperty(name: string, value: unknown): void {
    setProperty(this, name, value)
  },
})

override(
  'GObject.Object.notify',
  converting(({ receiver, args, label }) => {
    args[0] = propertyName(gtypeOfObject(receiver, `${label}: this`), args[0])
  }),
)
