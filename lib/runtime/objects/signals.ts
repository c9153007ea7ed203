/** Connecting to signals and emitting them. */
import { namespaceFunction } from '../calls/function'
import { planOf } from '../calls/plan'
import { type Run, overriddenHandler, withOverrides } from '../override'
import type { OutsideEvents } from '../../model/corrections/correction'
import { describeMember } from '../../model/describe'
import { threadsOf } from '../../model/waits'
import { type GTypeId, addon } from '../../seam/addon'
import type { AnyFunction } from '../../seam/node-gtk'
import { callWith } from '../../seam/wrappers'
import { type Guard, Stacks, didYouMean, guardOf, isNumeric, wrongType } from '../../support'
import { cachedByType, gtypeOfObject, typeLabel } from './instance'
import { keepForHandler, outsideEventsOf } from './outside-events'
import { propertyName } from './properties'

interface Signal {
  id: number
  /** As in the model: `Gio.Application::open`. */
  modelId: string
  /** With its detail, the same for every spelling. */
  fullName: string
  detail: string | undefined
  connect: Run
  outsideEvents: OutsideEvents | undefined
}

interface Connection {
  fullName: string
  handler: unknown
  /** What C calls. The addon holds it weakly, so it lives only as long as the emitter's wrapper. */
  closure: AnyFunction
  keeping: Guard | undefined
  indexed: Guard | undefined
}

/** An emitter's ids by full name and handler. It is made by the first `off`. */
type Index = Map<string, Stacks<unknown, number>>

const connections = new WeakMap<object, Map<number, Connection>>()
/** What keeps a source of outside events for the handlers that `connect` did not make. */
const keptForOthers = new WeakMap<object, Map<number, Guard>>()
const indexes = new WeakMap<object, Index>()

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
  const id = addon.prepareSignal(
    gtype,
    name,
    (owner, signal) => {
      modelId = `${owner}::${signal}`
      const callable = describeMember(owner, 'signals', signal)
      // Without a description, the signal's GTypes decide.
      return callable && !callable.unsupported ? planOf(callable) : undefined
    },
    threadsOf(addon.namesOfGType(gtype)[0]),
  )
  if (id === undefined) throw unknownSignal(gtype, given)
  const detail = /::(.*)/s.exec(name)?.[1]
  const connect = withOverrides([`connect ${modelId}`], modelId, (emitter, args) =>
    callWith(addon.connect, id, emitter, args),
  )
  const fullName = `${modelId}::${detail ?? ''}`
  return { id, modelId, detail, connect, fullName, outsideEvents: outsideEventsOf(gtype) }
})

export interface ConnectOptions {
  after?: unknown
  once?: boolean
  /** The handler does not keep a source of outside events from the garbage collector. */
  weak?: boolean
}

function connectWeakly(emitter: object, name: string, handler: () => void): number {
  return connect(emitter, name, handler, { weak: true })
}

function addToIndex(index: Index, id: number, connection: Connection): void {
  const stacks = index.get(connection.fullName) ?? new Stacks<unknown, number>()
  index.set(connection.fullName, stacks)
  connection.indexed = stacks.push(connection.handler, id)
}

function indexOf(emitter: object): Index {
  let index = indexes.get(emitter)
  if (index) return index
  indexes.set(emitter, (index = new Map<string, Stacks<unknown, number>>()))
  for (const [id, connection] of connections.get(emitter) ?? []) addToIndex(index, id, connection)
  return index
}

export function connect(
  emitter: object,
  name: string,
  handler: unknown,
  options: ConnectOptions = {},
): number {
  const signal = signalOf(gtypeOfObject(emitter, 'The emitter'), name)
  const { after = false, once, weak } = options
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
  const { fullName, outsideEvents } = signal
  const keeping =
    outsideEvents && !weak ? keepForHandler(emitter, outsideEvents, connectWeakly) : undefined
  const connection: Connection = { fullName, handler, closure, keeping, indexed: undefined }
  const own = connections.get(emitter) ?? new Map<number, Connection>()
  connections.set(emitter, own.set(id, connection))
  const index = indexes.get(emitter)
  if (index) addToIndex(index, id, connection)
  return id
}

/** Keeps a source of outside events for a handler that one of GObject's functions has connected. */
export function noteHandler(emitter: object, id: number): void {
  const fact = outsideEventsOf(gtypeOfObject(emitter, 'The emitter'))
  if (!fact || id === 0) return
  const own = keptForOthers.get(emitter) ?? new Map<number, Guard>()
  keptForOthers.set(emitter, own.set(id, keepForHandler(emitter, fact, connectWeakly)))
}

/** Lets go of a handler that has been disconnected. */
export function forgetHandler(emitter: unknown, id: unknown): void {
  if (typeof emitter !== 'object' || !emitter || !isNumeric(id)) return
  const own = connections.get(emitter)
  const connection = own?.get(Number(id))
  own?.delete(Number(id))
  connection?.indexed?.close()
  connection?.keeping?.close()
  keptForOthers.get(emitter)?.get(Number(id))?.close()
  keptForOthers.get(emitter)?.delete(Number(id))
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
  const id = indexOf(emitter).get(fullName)?.top(handler)
  if (id !== undefined) disconnectIfConnected(emitter, id)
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
