/** Loads node-gtk. test/seam/node-gtk/contract.test.mjs checks each internal that this folder uses. */
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { loadNative } from '../load-addon'

/** An object whose members are not known to the type checker. */
export type Members = Record<PropertyKey, unknown>
export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown

export interface Class {
  new (...args: unknown[]): object
  readonly name: string
  prototype: Members
}

/** What node-gtk copies from an interface to each class that implements it. */
export interface InterfaceMember {
  name: string
  isMethod?: boolean
  isProperty?: boolean
  property: PropertyDescriptor
}

export interface InterfaceClass extends Class {
  _methods: InterfaceMember[]
  _properties: InterfaceMember[]
}

interface NodeGtk {
  require(name: string, version?: string): Members
}

interface NodeGtkInternals {
  System: {
    /** Checks nothing: anything but a wrapper crashes it. */
    addressOf: (wrapper: object) => number
    internalFieldCount: (value: object) => number
    convertGValue: (value: object) => unknown
  }
  GetBaseClass(): Class
  /** Gives name, kind and index of each entry in turn, and registers each GType. */
  GetInfoEntries: (namespace: string) => (string | number)[]
  GetModuleCache(): Record<string, Members>
  MakeFunction: (info: object) => AnyFunction
  IsRunningMicrotasks(): boolean
  SetInterfaceMethodsApplier(apply: (klass: Class) => void): void
}

/** node-gtk's binding of libgirepository. Each function takes an info as `this`. */
interface Repository {
  BaseInfo_get_container: (this: object) => object | null
  BaseInfo_get_name: (this: object) => string
  BaseInfo_get_namespace: (this: object) => string
}

const load = createRequire(__filename)

// node-gtk's main file would add only its own registerClass, and lengthen every import.
const manifest = loadNative('node-gtk', () => load.resolve('node-gtk/package.json'))
const loadBeside = (file: string): unknown => load(`${dirname(manifest)}/lib/${file}`)
const nodeGtk = loadNative('node-gtk', () => loadBeside('module.js') as NodeGtk)
export const internals = loadBeside('native.js') as NodeGtkInternals
export const repository: Repository = (loadBeside('bootstrap.js') as { GI: Repository }).GI

export const { addressOf, internalFieldCount, convertGValue } = internals.System

/** The prototype beneath GObject.Object's, which has the signal methods. */
export const basePrototype: Members = internals.GetBaseClass().prototype

/** node-gtk's object for a namespace. Each entry is an accessor until its first use. */
export function requireModule(name: string, version?: string): Members {
  return nodeGtk.require(name, version)
}

export function isRunningMicrotasks(): boolean {
  return internals.IsRunningMicrotasks()
}

/** Takes over the step in which the class of a private type, such as GLocalFile, gets its methods. */
export function onPrivateClass(complete: (klass: Class) => void): void {
  internals.SetInterfaceMethodsApplier(complete)
}

/** An empty GObject.Value. */
export function newValue(): object {
  const GObject = loadNative('node-gtk', () => nodeGtk.require('GObject', '2.0'))
  return new (GObject.Value as Class)()
}
