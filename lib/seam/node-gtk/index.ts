/** The only module that imports node-gtk. test/seam/node-gtk.test.mjs holds all that it relies on. */
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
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
  IsRunningMicrotasks(): boolean
  SetInterfaceMethodsApplier(apply: (klass: Class) => void): void
}

const load = createRequire(__filename)

/** node-gtk's main file would add only its own registerClass, and lengthen every import. */
function findLoader(): string {
  const name = 'node-gtk/lib/module.js'
  // Node takes milliseconds to match a package's "exports", but only it knows other layouts.
  const places = load.resolve.paths(name)?.map((folder) => `${folder}/${name}`)
  return load.resolve(places?.find(existsSync) ?? name)
}

const loader = loadNative('node-gtk', findLoader)
const nodeGtk = loadNative('node-gtk', () => load(loader) as NodeGtk)
const internals = load(join(loader, '..', 'native.js')) as NodeGtkInternals
const GObject = loadNative('node-gtk', () => nodeGtk.require('GObject', '2.0'))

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
  return new (GObject.Value as Class)()
}
