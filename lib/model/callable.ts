import type { ArgumentInfo, CallableInfo, TypeRef } from '../seam/metadata'

/** How a call waits for a library's threads. */
export interface Waits {
  /** How the names of the library's files begin. Threads that run its code are served. */
  library: string
  /** It waits only for locks that a thread may hold while it calls back. */
  onlyInCallbacks?: true
  /** The index of the argument that limits the wait, in nanoseconds. */
  timeout?: number
  /** For these two, see `WaitRow`. */
  timedOut?: number
  inOrder?: string
}

/** What an argument of the C function is for. JavaScript passes only the first five. */
export type Role =
  | 'value'
  /** Bytes that C fills in place. */
  | 'buffer'
  /** Takes a Gio.Cancellable or an AbortSignal. */
  | 'cancellable'
  | 'callback'
  /** The callback that ends an async operation. Without a function here, a Promise comes back. */
  | 'ready'
  | 'length'
  | 'user-data'
  | 'destroy'

/** What no annotation can say about the memory of an argument. */
export interface ArgumentOwnership {
  /** Values that would make C keep or free another argument, and what it gets in their place. */
  replaces?: ReadonlyMap<unknown, unknown>
  /** Flags that would make C keep another argument. It gets the value without them. */
  ignoredFlags?: number
  /** A buffer whose size follows from other arguments. An override checks it. */
  sizeIsChecked?: true
  /** This length says how long an output is to be, so the caller passes it. */
  isRequest?: true
}

/** What no annotation can say about the memory of a call. */
export interface Ownership {
  /** C goes on using the inputs, callbacks too, for as long as the last output or the receiver lives. */
  keepsInputs?: 'result' | 'receiver'
  /**
   * What points into another value: the records among the `outputs`, or else the result, into the
   * receiver or else the first argument; or the `receiver` into the first argument. Each keeps that
   * value alive. A property's row can have it too.
   */
  borrows?: 'outputs' | 'receiver'
  /** It may free all that was borrowed from its receiver, or only its `argument`. That is revoked. */
  endsLoans?: true | 'argument'
  /** The result is a record that C may soon move or free, so JavaScript gets a copy. */
  copiesResult?: true
  /** The result is a view of bytes that the receiver has for all of its life. */
  viewsReceiver?: true
}

export interface Argument extends ArgumentInfo, ArgumentOwnership {
  jsName: string
  role: Role
  /** It may be left out: it is nullable, an I/O priority or a text's length, as is all after it. */
  optional: boolean
  /** This is the length of the text at that index. It must not pass the end, and -1 means all. */
  lengthOf?: number
  /** That length is in characters, not in bytes of UTF-8. */
  countsCharacters?: boolean
}

export interface Output {
  /** A label for tuples; `result` for the return value. */
  name: string
  type: TypeRef
  nullable: boolean
}

/** One C function, callback type, signal or virtual method, as JavaScript sees it. */
export interface Callable extends Omit<CallableInfo, 'args'>, Ownership {
  /** `Gio.bus_get`, `Gio.File.read`, `Gio.File.virtual_read_fn` or `Gio.Application::open`. */
  id: string
  namespace: string
  /** The qualified name of the type that declares it. */
  owner?: string
  jsName: string
  /** For messages: `Gio.File.loadContents`. */
  label: string
  /** Every C argument, without the receiver and the GError. */
  args: Argument[]
  /** The JavaScript parameters, in order. */
  inputs: Argument[]
  /** The JavaScript result: nothing, one value bare, or several as a tuple. */
  outputs: Output[]
  /** The function that ends this async operation. */
  finish?: Callable
  /** Why this callable has a ready callback but no Promise form. */
  noPromise?: string
  /** Why it cannot be used. It then throws, and is absent from the declarations. */
  unsupported?: string
  /** The source that this call attaches keeps the process alive. */
  holdsSource?: 'result' | 'receiver'
  /** See `Correction.hold`. */
  hold?: 'take' | 'release' | 'release-all'
  waits?: Waits
  /** See `Correction.needsDescriptors`. */
  needsDescriptors?: 'first' | 'always'
  /** C fills the caller's buffer directly, not a copy. Only for buffers that programs cannot reach. */
  lendsBuffers?: boolean
  /** See `Correction.harmlessCritical`. */
  harmlessCritical?: string
  /** An abort that comes after this effect is too late. Without one, the operation only looks. */
  effect?: 'change' | 'close'
}

/** Whether a Promise leaves out the result `true`, which only says that nothing was thrown. */
export function dropsSuccess(finish: Callable): boolean {
  const { throws, returns, outputs } = finish
  return throws && returns.type.kind === 'boolean' && !returns.skip && outputs.length > 1
}

/** What the Promise of an operation that ends in `finish` resolves with. */
export function promiseOutputs(finish: Callable): Output[] {
  return dropsSuccess(finish) ? finish.outputs.slice(1) : finish.outputs
}

/** Bytes: a Buffer on the way out; any Uint8Array or a string on the way in. */
export function isBytes(type: TypeRef): boolean {
  if (type.kind !== 'array') return type.kind === 'bytes'
  return (
    type.container === 'bytearray' ||
    (type.container !== 'ptrarray' && type.element.kind === 'uint8')
  )
}

export function isNamed(type: TypeRef, name: string): boolean {
  return 'name' in type && type.name === name
}

/** A type and all the types inside it. */
export function nestedTypes(type: TypeRef): TypeRef[] {
  if (type.kind === 'hash') return [type, ...nestedTypes(type.key), ...nestedTypes(type.element)]
  return 'element' in type ? [type, ...nestedTypes(type.element)] : [type]
}

/** C calls these, and JavaScript implements them. */
export function isCalledByC({ kind }: Pick<Callable, 'kind'>): boolean {
  return kind === 'callback' || kind === 'signal' || kind === 'vfunc'
}
