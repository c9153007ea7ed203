/**
 * Where hand-written features attach to introspected types. Features register while their modules
 * load; the work is done when the type is first used.
 */
import { Registry } from '../calls/registry'
import { formerId } from '../model/unix-names'
import type { AnyFunction, Class, Members } from '../seam/node-gtk'
import { remixInterface } from './interfaces'

type Extension = (target: Class & Members) => void
const extensions = new Registry<Extension>()
const extended = new Map<string, Class & Members>()

/**
 * Changes a class, interface or record (`Gio.File`), or a namespace (`Gio`). What an interface's
 * prototype gets reaches every class that implements it.
 */
export function extend(name: string, extension: Extension): void {
  const target = extended.get(formerId(name))
  if (target) {
    extension(target)
    remixInterface(target)
  } else extensions.add(name, extension)
}

export function applyExtensions(name: string, target: object): void {
  const waiting = extensions.get(name)
  extended.set(formerId(name), target as Class & Members)
  for (const extension of waiting) extension(target as Class & Members)
}

/** Copies methods and accessors to a prototype, a class or a namespace, as a class body defines them. */
export function defineMembers<This = unknown>(
  target: object,
  members: object & ThisType<This>,
): void {
  for (const key of Reflect.ownKeys(members)) {
    const descriptor = Object.getOwnPropertyDescriptor(members, key)
    Object.defineProperty(target, key, { ...descriptor, enumerable: false })
  }
}

/** Throws to refuse `new`. It sees the properties unchecked, under their dashed names. */
export type ConstructionCheck = (properties: Map<string, unknown>) => void
const constructionChecks = new Registry<ConstructionCheck>()

/** Adds a check to the construction of a class and its subclasses. */
export function beforeConstruct(name: string, check: ConstructionCheck): void {
  constructionChecks.add(name, check)
}

export function constructionChecksFor(name: string): ConstructionCheck[] {
  return constructionChecks.get(name)
}

/** Finishes what `new` has made, or throws. */
export type Completion = (instance: object) => void
const completions = new Registry<Completion>()

/** Adds a last step to the construction of a class and its subclasses. */
export function afterConstruct(name: string, completion: Completion): void {
  completions.add(name, completion)
}

export function completionsFor(name: string): Completion[] {
  return completions.get(name)
}

/** Throws to refuse a property's new value, which it sees unchecked. */
export type AssignmentCheck = (value: unknown) => void
const assignmentChecks = new Registry<AssignmentCheck>()

/** Adds a check to the writing of a property (`Gio.Application:application-id`) after construction. */
export function beforeAssign(id: string, check: AssignmentCheck): void {
  assignmentChecks.add(id, check)
}

export function assignmentChecksFor(id: string): AssignmentCheck[] {
  return assignmentChecks.get(id)
}

/** Gives the function that C calls in place of a program's. In both, `this` is the instance. */
export type Adapter = (implementation: AnyFunction) => AnyFunction
const adapters = new Registry<Adapter>()

/** Wraps handlers of signals (`Gio.Application::open`) and overrides (`Gio.Application.virtual_open`). */
export function adaptImplementations(ids: string[], adapter: Adapter): void {
  for (const id of ids) adapters.add(id, adapter)
}

export function adapted(id: string, implementation: AnyFunction): AnyFunction {
  return adapters.get(id).reduce((inner, adapter) => adapter(inner), implementation)
}
