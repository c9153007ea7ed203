/** Connecting to signals and emitting them. */
import { namespaceFunction } from '../calls/function'
import { planOf } from '../calls/plan'
import { type Run, overriddenHandler, withOverrides } from '../override'
import { describeMember } from '../../model/describe'
import { type GTypeId, addon } from '../../seam/addon'
import type { AnyFunction } from '../../seam/node-gtk'
import { callWith } from '../../seam/wrappers'
import { type Guard, didYouMean, guardOf, isNumeric, wrongType } from '../../support'
import { cachedByType, gtypeOfObject, typeLabel } from './instance'
import { propertyName } from './properties'

interface Signal {
  id: number
  /** As in the model: `Gio.Application::open`. */
  modelId: string
  /** With its detail, the same for every spelling. */
  fullName: string
  detail: string | undefined
  connect: Run
}

interface Connection {
  fullName: string
  handler: unknown
  /** What C calls. The addon holds it weakly, so it lives only as long as the emitter's wrapper. */
  closure: AnyFunction
}

const connections = new WeakMap<object, Map<number, Connection>>()

const disconnectHandler = namespaceFunction('GObject.signal_handler_disconnect')
const isConnected = namespaceFunction('GObject.signal_handler_is_connected')
const block = namespaceFunction('GObject.signal_handler_block')
const unblock = namespaceFunction('GObject.signal_handler_unblock')

function unknownSignal(gtype: GTypeId, given: string): TypeError {
  const [name = ''] = given.split('::')
  const known = addon.listSignals(gtype)
  const label = typeLabel(gtype)
  if (known.includes(name))
    return new TypeError(`${label}: the signal "${name}" takes no detail such as in "${given}"`)
  return new TypeError(`${label} has no signal "${name}"${didYouMean(name, known)}`)
}

const signalOf = cachedByType((gtype, given): Signal => {
  if (typeof given !== 'string') throw wrongType('A signal name', 'a string', given)
  const name = given.startsWith('notify::')
    ? `notify::${propertyName(gtype, given.slice(8))}`
    : given
  let modelId = ''
  const id = addon.prepareSignal(gtype, name, (owner, signal) => {
    modelId = `${owner}::${signal}`
    const callable = describeMember(owner, 'signals', signal)
    // Without a description, the signal's GTypes decide.
    return callable && !callable.unsupported ? planOf(callable) : undefined
  })
  if (id === undefined) throw unknownSignal(gtype, given)
  const detail = /::(.*)/s.exec(name)?.[1]
  const connect = withOverrides([`connect ${modelId}`], modelId, (emitter, args) =>
    callWith(addon.connect, id, emitter, args),
  )
  return { id, modelId, detail, connect, fullName: `${modelId}::${detail ?? ''}` }
})

export interface ConnectOptions {
  after?: unknown
  once?: boolean
}

export function connect(
  emitter: object,
  name: string,
  handler: unknown,
  options: ConnectOptions = {},
): number {
  const signal = signalOf(gtypeOfObject(emitter, 'The emitter'), name)
  const { after = false, once } = options
  if (typeof handler !== 'function')
    throw wrongType(`The handler of "${name}"`, 'a function', handler)
  if (typeof after !== 'boolean') throw wrongType('The argument "after"', 'a boolean', after)
  const call = overriddenHandler(signal.modelId, handler as AnyFunction).bind(emitter)
  const closure: AnyFunction = once
    ? (...args): unknown => {
        disconnectIfConnected(emitter, id)
        return call(...args)
      }
    : call
  const id = signal.connect(emitter, [closure, after, signal.detail]) as number
  const own = connections.get(emitter) ?? new Map<number, Connection>()
  connections.set(emitter, own.set(id, { fullName: signal.fullName, handler, closure }))
  return id
}

/** Lets go of a handler that has been disconnected. */
export function forgetHandler(emitter: unknown, id: unknown): void {
  if (typeof emitter === 'object' && emitter && isNumeric(id))
    connections.get(emitter)?.delete(Number(id))
}

export function disconnect(emitter: object, id: unknown): void {
  disconnectHandler(emitter, id)
}

/** Disconnects a handler, unless disposing of the object has done so already. */
export function disconnectIfConnected(emitter: object, id: number): void {
  if (isConnected(emitter, id)) disconnectHandler(emitter, id)
  forgetHandler(emitter, id)
}

/** Disconnects the latest connection of a handler, if there is one. */
export function disconnectByHandler(emitter: object, name: string, handler: unknown): void {
  const { fullName } = signalOf(gtypeOfObject(emitter, 'The emitter'), name)
  const own = [...(connections.get(emitter) ?? [])]
  const found = own.findLast(([, each]) => each.handler === handler && each.fullName === fullName)
  if (found) disconnectIfConnected(emitter, found[0])
}

export function blockHandler(emitter: object, id: unknown): Guard {
  block(emitter, id)
  return guardOf(() => {
    if (isConnected(emitter, id)) unblock(emitter, id)
  })
}

export function emit(emitter: object, name: string, args: unknown[]): unknown {
  return callWith(
    addon.emit,
    signalOf(gtypeOfObject(emitter, 'The emitter'), name).id,
    emitter,
    args,
  )
}
