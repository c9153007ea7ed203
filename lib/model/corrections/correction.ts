import type {
  ArgumentInfo,
  ArrayType,
  CallableInfo,
  ReturnInfo,
  TypeRef,
} from '../../seam/metadata'

/** One correction of what a typelib says. */
export interface Exception {
  reason: string
  /** It cannot be made safe. On a type, this covers its functions and all that take it. */
  refuse?: true
  /** The C name of the finish function, where it does not follow from the operation's name. */
  finish?: string
  /** It takes a ready callback, but is no operation. */
  noPromise?: true
  args?: Partial<Record<string, Partial<ArgumentInfo>>>
  /** Also the place for the type of a property. */
  returns?: Partial<ReturnInfo>
  /** The whole description of a callback type that no typelib has. */
  define?: CallableInfo
  /** The C function to call in place of the one that the typelib has under this name. */
  instead?: Pick<CallableInfo, 'symbol' | 'args'>
  holdsSource?: 'result' | 'receiver'
  keepsInputs?: true
  /** It unrefs a null pointer of its own, and works in spite of that critical. */
  unrefsNull?: true
  /** A record whose fields are private, or cannot be located. */
  opaque?: true
  /** A type whose instances work only when one of its library's functions made them. */
  noConstruct?: true
  /** The properties that `new` must be given, also for a subclass; `a|b` is either one. */
  needs?: string[]
  /** An enum that has valid values beyond its members. */
  open?: true
  /** The domain whose codes an enum lists. */
  errorDomain?: string
  /** The virtual methods that C calls without checking, so a subclass must have them. */
  requires?: string[]
  /** As `requires`, for those that a subclass can do without: it gets a stand-in. */
  fallbacks?: string[]
}

/**
 * A row of the table: the exception and what it applies to, separated by white space. Types and
 * callables go by their ids (see `Callable.id`), properties as `Gio.Type:name`; `prefix*` covers
 * every function of a namespace that begins so.
 */
export type Row = [ids: string, exception: Exception]

export function arrayOf(element: TypeRef, more: Partial<ArrayType> = {}): ArrayType {
  return { kind: 'array', container: 'c', element, zeroTerminated: false, inline: false, ...more }
}

export function argument(name: string, type: TypeRef): ArgumentInfo {
  return { name, type, direction: 'in', transfer: 'none', nullable: false, callerAllocates: false }
}
