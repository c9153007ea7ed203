import type { ArgumentInfo, CallableInfo, ReturnInfo } from '../../seam/metadata'
import type { ArgumentOwnership, Ownership } from '../callable'

/** When a source of outside events can emit. With neither member, it always can. */
export interface OutsideEvents {
  /** Only while the method, by its C name, gives this result. The signal tells of a change. */
  while?: { method: string; gives: boolean; signal: string }
  /** Only while the object in this property can, through which the events come. */
  carrier?: string
}

/** How a function waits for threads that may call back. An argument named `timeout` limits it. */
export interface WaitRow {
  /** How the names of the library's files begin. */
  library: string
  /** The result that says that the time ran out, if it is not null or false. */
  timedOut?: number
  /** The C name of the method that does the same with a timeout, which lets an abort end the wait. */
  timedForm?: string
  /** The C name of the method that ends the wait. */
  endedBy?: string
  /** Awaited calls on one receiver that have the same word here are made one after another. */
  inOrder?: string
}

/** What a typelib gets wrong, or leaves out, about a type or a callable. */
export interface Correction extends Ownership {
  reason: string
  /** It cannot be made safe. On a type, this covers its functions and all that take it. */
  refuse?: true
  /** The C name of the finish function, where it does not follow from the operation's name. */
  finish?: string
  /** It takes a ready callback, but is no operation. */
  noPromise?: true
  args?: Partial<Record<string, Partial<ArgumentInfo> & ArgumentOwnership>>
  /** The result of a callable, or the type of a property. */
  returns?: Partial<ReturnInfo>
  /** The whole description of a callback type that no typelib has. */
  define?: CallableInfo
  /** The C function to call in place of the one that the typelib has under this name. */
  instead?: Pick<CallableInfo, 'symbol' | 'args'>
  /** Which value is the GLib source that the call attaches. It keeps the process alive. */
  holdsSource?: 'result' | 'receiver'
  /** It frees its receiver, or drops a reference to it, so it gets a copy or a reference of its own. */
  consumesReceiver?: true
  /** Its name suggests that it frees, takes or keeps something, and it does not. */
  misnamed?: true
  /** On an enum or flags: what holds for every argument of this type. */
  asArgument?: ArgumentOwnership
  /** A record that is never freed, so it does not depend on whatever returned it. */
  immortal?: true
  /** The size of a record on a 64-bit machine, where its typelib gives too little. */
  trueSize?: number
  /** A record whose fields tell C where its memory lies. They can only be read. */
  readOnly?: true | { except: string[] }
  /** It starts or stops something of its receiver's that keeps the process alive. Holds are counted. */
  hold?: 'take' | 'release' | 'release-all'
  /** It waits for threads, which are served meanwhile. A method also gets a form that can be awaited. */
  waits?: WaitRow
  /** A class whose instances work with the threads of this library (see `WaitRow`). */
  threads?: string
  /** The start of a critical that it logs through no fault of the caller's. That one is dropped. */
  harmlessCritical?: string
  /** Its first call, or each, fails with `TOO_MANY_OPEN_FILES` unless a few descriptors are free. */
  needsDescriptors?: 'first' | 'always'
  /**
   * What an operation does that an abort cannot undo: once that is done, it gives its result. A
   * `close` also starts when its cancellable is cancelled already.
   */
  effect?: 'change' | 'close'
  /**
   * The bytes that a value of this type holds, as `get_width * get_height * 4` or `a + b`. A name is
   * a field, or a method without arguments that only reads. Where that gives a record or an object,
   * its native size counts.
   */
  nativeSize?: string
  /** The bytes that it is given add to the native size of its receiver, or else of its result. */
  storesBytes?: true
  /** The length after its string is that of something else. */
  noTextLength?: true
  /** The library that must be initialised first. On a class, it covers subclasses' constructors too. */
  needsInit?: string
  /** C ends the process on bad input, so an override must throw first. */
  aborts?: true
  /** What printing hides of a class: a property, unless another is true, or those with a flag. */
  secret?: { property: string; unless?: string } | { flag: number }
  /** A record whose fields are private, or cannot be located. */
  opaque?: true
  /** A type whose instances work only when one of its library's functions made them. */
  noConstruct?: true
  /** The properties that `new` must be given, also for a subclass; `a|b` is either one. */
  needs?: string[]
  /**
   * A type whose signals come from outside the program. An instance, also of a subclass or an
   * implementation, is kept from the garbage collector while it has a handler and can emit.
   */
  outsideEvents?: OutsideEvents
  /** An enum that has valid values beyond its members. */
  open?: true
  /** The domain whose codes an enum lists. */
  errorDomain?: string
  /** The virtual methods that C calls without checking, so a subclass must have them. */
  requires?: string[]
  /** As `requires`, for those that a subclass can do without: it gets a default one. */
  fallbacks?: string[]
}
