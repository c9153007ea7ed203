/** The `virtual_` methods of JavaScript classes. */
import { memberFunction } from '../calls/function'
import { planOf } from '../calls/plan'
import { classOf } from '../../seam/node-gtk/class-of'
import { overriddenHandler } from '../override'
import { notSupported } from '../errors/gerror'
import { type Callable, dropsSuccess } from '../../model/callable'
import { describeMember } from '../../model/describe'
import { correctionFor } from '../../model/corrections'
import { qualifiedName } from '../../model/members'
import type { ClassEntry, InterfaceEntry } from '../../seam/metadata'
import { virtualName } from '../../model/names'
import { type GTypeId, type TypeSpec, addon } from '../../seam/addon'
import type { AnyFunction, Class, Members } from '../../seam/node-gtk'
import { gtypeOfInstance } from '../../seam/wrappers'
import { didYouMean, outOfRange } from '../../support'
import { describedTypes, typeLabel } from './instance'

export interface Override {
  callable: Callable
  plan: number
  implementation: AnyFunction
}

const newTask = memberFunction('Gio.Task', 'new')
const returnFromTask = memberFunction('Gio.Task', 'return_boolean')

/** For each task of an `async` override, a function that returns or throws its outcome. */
const outcomes = new WeakMap<object, () => unknown>()

function checkCount(start: Callable, inputs: unknown[], value: unknown): void {
  const bytes = inputs.find((input) => input instanceof Uint8Array)
  const isCount =
    start.finish?.returns.type.kind === 'int64' && ['number', 'bigint'].includes(typeof value)
  if (bytes && isCount && (Number(value) < 0 || Number(value) > bytes.length)) {
    throw outOfRange(`${start.label}: the result`, `a count from 0 to ${bytes.length}`, value)
  }
}

/** The start and finish functions that C wants, from one `async` method. */
function asyncPair(
  start: Callable,
  finish: Callable,
  method: AnyFunction,
  parent: Members,
): [AnyFunction, AnyFunction] {
  const ready = start.inputs.findIndex(({ role }) => role === 'ready')
  const cancellable = start.inputs.findIndex(({ role }) => role === 'cancellable')

  async function run(instance: unknown, task: object, inputs: unknown[]): Promise<void> {
    try {
      const value = await method.apply(instance, inputs)
      checkCount(start, inputs, value)
      const rest =
        finish.outputs.length > 2 && Array.isArray(value) ? (value as unknown[]) : [value]
      outcomes.set(task, () => (dropsSuccess(finish) ? [true, ...rest] : value))
    } catch (error) {
      outcomes.set(task, () => {
        throw error
      })
    }
    returnFromTask.call(task, true)
  }

  return [
    function (...args): void {
      void run(
        this,
        newTask(this, args[cancellable], args[ready]) as object,
        args.toSpliced(ready, 1),
      )
    },
    function (result): unknown {
      // Siblings that were not overridden may share this finish function.
      return (outcomes.get(result as object) ?? (parent[finish.jsName] as AnyFunction)).call(
        this,
        result,
      )
    },
  ]
}

function findVirtualMethod(
  klass: Class,
  key: string,
  types: (ClassEntry | InterfaceEntry)[],
): Callable {
  for (const entry of types) {
    const found = entry.vfuncs.find(({ name }) => virtualName(name) === key)
    const callable = found && describeMember(qualifiedName(entry), 'vfuncs', found.name)
    if (callable) return callable
  }
  const known = types.flatMap(({ vfuncs }) => vfuncs.map(({ name }) => virtualName(name)))
  throw new TypeError(
    `${klass.name}.${key} overrides no virtual method of its class or interfaces${didYouMean(key, known)}`,
  )
}

/** The overrides that a class itself defines. `types` are its classes and interfaces. */
export function overridesOf(klass: Class, types: (ClassEntry | InterfaceEntry)[]): Override[] {
  const { prototype } = klass
  const override = (callable: Callable, implementation: AnyFunction): Override => ({
    callable,
    plan: planOf(callable),
    implementation: overriddenHandler(callable.id, implementation),
  })
  const keys = Object.getOwnPropertyNames(prototype).filter((key) => key.startsWith('virtual_'))
  return keys.flatMap((key) => {
    const callable = findVirtualMethod(klass, key, types)
    const method = Object.getOwnPropertyDescriptor(prototype, key)?.value as AnyFunction | undefined
    if (typeof method !== 'function') throw new TypeError(`${klass.name}.${key} must be a method`)
    const { finish } = callable
    if (!finish || keys.includes(finish.jsName)) return override(callable, method)
    const [start, end] = asyncPair(
      callable,
      finish,
      method,
      Object.getPrototypeOf(prototype) as Members,
    )
    return [override(callable, start), override(finish, end)]
  })
}

/** A virtual method that returns null if that is allowed, and otherwise throws. */
function fallbackFor({ jsName, throws, outputs, finish }: Callable): AnyFunction {
  return function (): null {
    if (!throws && !finish && outputs.length === 1 && outputs[0]?.nullable) return null
    throw notSupported(`${typeLabel(gtypeOfInstance(this))} does not define ${jsName}`)
  }
}

function fallbacksFor(callable: Callable): [Callable, AnyFunction][] {
  const { finish } = callable
  if (!finish) return [[callable, fallbackFor(callable)]]
  const [start, end] = asyncPair(callable, finish, fallbackFor(callable), {
    [finish.jsName]: fallbackFor(finish),
  })
  return [
    [callable, start],
    [finish, end],
  ]
}

/** Default implementations of the virtual methods that C calls without checking for them. */
export function fallbacksOf(types: (ClassEntry | InterfaceEntry)[]): TypeSpec['virtualMethods'] {
  return types
    .map(qualifiedName)
    .flatMap((owner) =>
      (correctionFor(owner)?.fallbacks ?? []).map((name) => describeMember(owner, 'vfuncs', name)),
    )
    .flatMap((callable) => (callable && !callable.unsupported ? fallbacksFor(callable) : []))
    .map(([callable, implementation]) => ({
      plan: planOf(callable),
      implementation,
      fallback: true,
    }))
}

/** Throws if C would call a virtual method that the class lacks. `base` is its nearest class in C. */
export function checkRequiredMethods(klass: Class, gtype: GTypeId, base: ClassEntry): void {
  const baseType = addon.gtypeOfName(qualifiedName(base))
  for (const entry of describedTypes(gtype)) {
    const owner = qualifiedName(entry)
    if (entry !== base && addon.isA(baseType, addon.gtypeOfName(owner))) continue
    const inherited = classOf(owner)?.prototype
    const required = (correctionFor(owner)?.requires ?? []).map(virtualName)
    const missing = required.filter((key) => klass.prototype[key] === inherited?.[key])
    if (missing.length > 0)
      throw new TypeError(`${klass.name} must define ${missing.join(', ')} to be a ${owner}`)
  }
}
