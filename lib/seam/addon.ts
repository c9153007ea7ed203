import type { CallableInfo, FieldInfo, TypeRef } from './metadata'
import { nativeExports } from './load-addon'
import type { AnyFunction, Members } from './node-gtk'

/** A GType as the addon passes it. Programs see bigints. */
export type GTypeId = number

export interface TypeSpec {
  name: string
  parent: GTypeId
  interfaces: GTypeId[]
  /** Without `spec`, the property is an interface's. */
  properties: {
    name: string
    label: string
    spec?: unknown
    get(): unknown
    set(value: unknown): void
  }[]
  signals: {
    name: string
    flags: number
    params: GTypeId[]
    returns: GTypeId
    accumulator?: string
  }[]
  /** A fallback is installed only where the class would have no method otherwise. */
  virtualMethods: { plan: number; implementation: AnyFunction; fallback?: true }[]
}

/** What the addon calls in JavaScript. */
interface Hooks {
  locate(value: unknown): void
  convertValue(value: object, isBoxed?: true): unknown
  wrapPointer(name: string, address: number, gtype: GTypeId): object
  revoke(wrapper: object): void
  gtypeOf(value: unknown): GTypeId
  /** Keys and values in turn; undefined if the value is no table. */
  entriesOf(value: unknown, numericKeys: boolean): unknown[] | undefined
  makeError(domain: string, code: number, message: string): Error
  readError(
    value: unknown,
    any: boolean,
  ): [domain: string, code: number, message: string] | undefined
  makeMisuse(outOfRange: boolean, subject: string, expected: string, given: unknown): Error
  report(error: unknown): void
  runTicks(): void
  adoptInstance(wrapper: object, gtype: GTypeId): void
  /** Gets the first wrapper of each GObject type. */
  meetClass(wrapper: object, gtype: GTypeId): void
  constructInstance(wrapper: object): void
}

/** Functions without a receiver or an id among their parameters find them in `exchange`. */
interface Addon {
  start(exchange: Float64Array, value: object, valueAddress: number, hooks: Hooks): void
  holdProcess(change: 1 | -1): void
  /** Whether the callback that has just begun was called on another thread, which can wait for a Promise. */
  callerCanWait(): boolean
  /** The running callback and the object that it is about, if a library's own thread waits for it. */
  callbackOfLibraryThread(): [name: string, subject: object | null] | undefined

  gtypeOfName(qualifiedName: string): GTypeId
  namesOfGType(gtype: GTypeId): string[]
  isA(gtype: GTypeId, ancestor: GTypeId): boolean
  samplePrivateTypes(): object[]
  markCompleted(gtype: GTypeId): void

  /** Takes a callable of the model, with what `planOf` adds. */
  prepare(spec: CallableInfo & Members): number
  checkArguments: AnyFunction
  invoke: AnyFunction
  invokeAndFinish: AnyFunction
  invokeInThread: AnyFunction
  invokeLoop: AnyFunction
  invokeLoopLater: AnyFunction
  /** Gives whether the callback returned. What it throws is an uncaught exception at once. */
  callOrRaiseUncaught(callback: () => void): boolean

  listSignals(gtype: GTypeId): string[]
  prepareSignal(
    gtype: GTypeId,
    name: string,
    planOf: (owner: string, name: string) => number | undefined,
    library: string | undefined,
  ): number | undefined
  connect: AnyFunction
  emit: AnyFunction

  listProperties(gtype: GTypeId, withoutPointers?: boolean): string[]
  prepareProperty(
    gtype: GTypeId,
    name: string,
    label: string,
    type?: TypeRef,
    library?: string,
  ): number
  getProperty: AnyFunction
  setProperty: AnyFunction
  construct(gtype: GTypeId, label: string, properties: number[], values: unknown[]): object

  prepareField(
    gtype: GTypeId,
    owner: string,
    label: string,
    field: Pick<FieldInfo, 'type' | 'offset'>,
    length?: FieldInfo,
  ): number
  getField: AnyFunction
  setField: AnyFunction
  newRecord(gtype: GTypeId, name: string, size: number): object
  getBoxed: AnyFunction
  setBoxed: AnyFunction

  registerType(spec: TypeSpec): GTypeId

  keepCaller(commandLine: object): void
  answerCaller(commandLine: object, status: number): void
  addNumberOption(
    app: object,
    name: string,
    shortName: number,
    flags: number,
    type: number,
    description: string,
    placeholder: string,
  ): void
  useUtf8Console(): void
  suspendSignalHandler(signal: number): () => void
  shareSignal(signal: number): void
  /** The source is given by its id, or by its address if the id is 0. */
  followSignalSource(signal: number, id: number, address: number): void
  atNextTurn(action: () => void): void
}

export const addon = nativeExports as Addon

/** Shared memory for the next native call: the id of what to do, and the receiver's address and GType. */
export const exchange: Float64Array = new Float64Array(3)
export const PLAN = 0
export const ADDRESS = 1
export const GTYPE = 2
