/**
 * The one way to change what a library's function does, and to add members to its types. The file
 * that does so for a type runs when the type is first used.
 */
import { formerId } from '../model/unix-names'
import type { AnyFunction, Class } from '../seam/node-gtk'

/** Makes a call. It may change `args`. */
export type Run<Self = unknown> = (receiver: Self, args: unknown[]) => unknown

/** A call that has passed every `check`. The invoker has not looked at it yet. */
export interface Call<Self = unknown> {
  readonly receiver: Self
  /** An `around` may replace these before it proceeds. */
  readonly args: unknown[]
  /** What messages call the function, such as `Gio.Menu.append`. */
  readonly label: string
  /**
   * Makes the call. An async operation gives its Promise here, or has its callback last in `args`.
   * `first` is for an effect that must precede the call, and runs only if its arguments are valid.
   */
  readonly proceed: (first?: () => void) => unknown
}

export interface Override<Self = unknown> {
  /** Throws to refuse the call, and has no other effect. It sees the arguments as they were given. */
  check?(this: void, receiver: Self, args: readonly unknown[], label: string): void
  /** Gives the call's result. It may convert arguments, act after success or clean up after failure. */
  around?(this: void, call: Call<Self>): unknown
}

const overrides = new Map<string, Override[]>()
const additions = new Map<string, [members: object, statics: object][]>()

let loaders: ReadonlyMap<string, () => unknown> = new Map()
let loading: string | undefined

/** Takes a function for each file of lib/overrides/, by its name: `gio/Settings`, `gio/functions`. */
export function loadOverridesWith(files: typeof loaders): void {
  loaders = files
}

function fileOf(id: string): string {
  const [, namespace = '', type = 'functions'] = /(\w+)\.([A-Z]\w*)?/.exec(id) ?? []
  return `${namespace.toLowerCase()}/${type}`
}

function lookUp<T>(table: Map<string, T[]>, given: string): T[] {
  const id = given.replace(/\S+$/, formerId)
  const outer = loading
  try {
    loaders.get((loading = fileOf(id)))?.()
  } finally {
    loading = outer
  }
  return table.get(id) ?? []
}

function add<T>(table: Map<string, T[]>, id: string, entry: T): void {
  // Only the type's own file is sure to run before the type's first use.
  if (fileOf(id) !== loading) throw new Error(`${id} belongs in lib/overrides/${fileOf(id)}`)
  table.set(id, [...(table.get(id) ?? []), entry])
}

/** `a{b,c}` is `ab` and `ac`. */
export function expand(pattern: string): string[] {
  const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/s.exec(pattern) ?? []
  if (choices === undefined) return [pattern]
  return choices.split(',').flatMap((choice) => expand(`${before}${choice.trim()}${after}`))
}

/**
 * Overrides whatever the id names. `{a,b}` in it stands for each of the choices.
 *
 * | Id | The call | `args` |
 * | --- | --- | --- |
 * | `Gio.Menu.append`, `Gio.bus_get` | of a function, by its C name | its own |
 * | `new Gio.Settings` | of the constructor, or a subclass's | a map of properties |
 * | `set Gio.Application:application-id` | a property's write | the value |
 * | `connect Gio.Settings::changed` | a handler's connection | handler, `after`, detail |
 * | `need Gtk.init` | of anything that needs the library, which is not initialised | none |
 * | `read Gst.Fraction` | from a GObject.Value, its receiver, to a plain value | none |
 * | `write Gst.Fraction` | the other way | the plain value, the GTypes of its elements |
 * | `handle Gio.Application::open` | by C, of the program's handler or `virtual_` method | its own |
 */
export function override<Self = unknown>(id: string, how: Override<Self>): void {
  for (const each of expand(id)) add(overrides, each, how)
}

/** An override that changes arguments, and then makes the call. */
export function converting<Self>(convert: (call: Call<Self>) => void): Override<Self> {
  return {
    around(call) {
      convert(call)
      return call.proceed()
    },
  }
}

/** An override that acts once the call has returned. An async operation has only started by then. */
export function afterSuccess<Self>(
  act: (result: unknown, call: Call<Self>) => unknown,
): Override<Self> {
  return {
    around(call) {
      const result = call.proceed()
      act(result, call)
      return result
    },
  }
}

/** The `args` of a `new`, by their dashed names. */
export function propertiesIn(args: readonly unknown[]): Map<string, unknown> {
  return args[0] as Map<string, unknown>
}

/** Adds members to a type. An interface's reach every class that implements it. */
export function addMembers<Self>(type: string, members: ThisType<Self>, statics = {}): void {
  add(additions, type, [members, statics])
}

/** Copies methods and accessors as a class body would define them. */
export function defineMembers<Self>(target: object, members: ThisType<Self>): void {
  for (const key of Reflect.ownKeys(members)) {
    const descriptor = Object.getOwnPropertyDescriptor(members, key)
    Object.defineProperty(target, key, { ...descriptor, enumerable: false })
  }
}

export function addMembersTo(type: string, klass: Class): void {
  for (const [members, statics] of lookUp(additions, type)) {
    defineMembers(klass.prototype, members)
    defineMembers(klass, statics)
  }
}

export function isOverridden(id: string): boolean {
  return lookUp(overrides, id).length > 0
}

/** How the addon refuses a value: for the function named first, or for none. */
const REFUSAL = /^[\w.]+\.[a-z][\w-]*: (this|argument) |^(A|The) [^:;]+ must be a \w+\.\w+;/

function refusesAnotherCall(error: unknown, label: string): boolean {
  return (
    error instanceof Error && REFUSAL.test(error.message) && !error.message.startsWith(`${label}:`)
  )
}

/** Runs every `check`, then each `around` inside the one before it, and last the call itself. */
export function withOverrides(ids: string[], label: string, run: Run, verify?: Run): Run {
  const all = ids.flatMap((id) => lookUp(overrides, id))
  const checks = all.flatMap(({ check }) => check ?? [])
  const arounds = all.flatMap(({ around }) => around ?? [])
  if (all.length === 0) return run

  function enter(
    depth: number,
    receiver: unknown,
    args: unknown[],
    firsts: (() => void)[],
  ): unknown {
    const around = arounds[depth]
    if (around) {
      const proceed: Call['proceed'] = (first) =>
        enter(depth + 1, receiver, args, first ? [...firsts, first] : firsts)
      return around({ receiver, args, label, proceed })
    }
    if (firsts.length > 0) verify?.(receiver, args)
    for (const first of firsts) first()
    return run(receiver, args)
  }

  return (receiver, args) => {
    try {
      for (const check of checks) check(receiver, args, label)
      return arounds.length === 0 ? run(receiver, args) : enter(0, receiver, args, [])
    } catch (error) {
      // An override used a wrong argument in a call of its own. Refuse it in this call's name.
      if (refusesAnotherCall(error, label)) verify?.(receiver, args)
      throw error
    }
  }
}

/** The function that C is to call in place of a program's handler or virtual method. */
export function overriddenHandler(id: string, handler: AnyFunction): AnyFunction {
  if (!isOverridden(`handle ${id}`)) return handler
  const run = withOverrides([`handle ${id}`], id, (self, args) => handler.apply(self, args))
  return function (...args) {
    return run(this, args)
  }
}
