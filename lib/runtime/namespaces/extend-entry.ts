/** Gives node-gtk's classes, interfaces, records and enums our members, in place. */
import { makeAwaitedMethod } from '../calls/awaited-form'
import { makeFunction } from '../calls/function'
import { registerErrorEnum } from '../errors/gerror'
import { describeMember } from '../../model/describe'
import { correctionFor, waitingFunctions } from '../../model/corrections'
import { qualifiedName } from '../../model/members'
import type { ClassEntry, EnumEntry, InterfaceEntry, RecordEntry } from '../../seam/metadata'
import { camelCase, virtualName } from '../../model/names'
import { constructObject } from '../objects/construct'
import { defineNativeSize } from '../objects/native-size'
import { defineProperties } from '../objects/properties'
import { addon } from '../../seam/addon'
import type { Class, InterfaceClass, Members } from '../../seam/node-gtk'
import {
  KEPT,
  keyOfFunction,
  removeChainUpMethods,
  removeRenamedFunctions,
} from '../../seam/node-gtk/leftovers'
import { classOf } from '../../seam/node-gtk/class-of'
import { addMembersTo } from '../override'
import { completeInterface, mixInterfaces, unmixInterfaces } from '../../seam/node-gtk/interfaces'
import { defineDisposal, defineFields, recordFactory } from '../objects/records'

type TypeEntry = ClassEntry | InterfaceEntry | RecordEntry | EnumEntry

function defineMethod(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, configurable: true, writable: true })
}

function defineFunctions(target: Members, entry: TypeEntry): void {
  const owner = qualifiedName(entry)
  for (const { name, kind } of entry.functions) {
    const holder = kind === 'method' ? (target.prototype as Members) : target
    const jsName = camelCase(name)
    if (KEPT.includes(`${owner}.${jsName}`)) continue
    defineMethod(
      holder,
      keyOfFunction(holder, jsName),
      makeFunction(jsName, () => describeMember(owner, 'functions', name)),
    )
  }
  for (const name of waitingFunctions(owner)) {
    if (!entry.functions.some((each) => each.name === name && each.kind === 'method')) continue
    const jsName = `${camelCase(name)}Async`
    defineMethod(target.prototype as Members, jsName, makeAwaitedMethod(jsName, owner, name))
  }
}

function defineInstanceMembers(klass: Class & Members, entry: ClassEntry | InterfaceEntry): void {
  const owner = qualifiedName(entry)
  defineProperties(klass.prototype, entry)
  defineFunctions(klass, entry)
  removeRenamedFunctions(owner, klass.prototype)
  removeChainUpMethods(klass.prototype)
  for (const { name } of entry.vfuncs) {
    const jsName = virtualName(name)
    defineMethod(
      klass.prototype,
      jsName,
      makeFunction(jsName, () => describeMember(owner, 'vfuncs', name)),
    )
  }
}

/** node-gtk's constructors check nothing, so a class gets a new one with the same prototype. */
function withConstructor(
  original: Class,
  name: string,
  make: (args: unknown[], klass: Class) => object,
): Class {
  function Constructor(...args: unknown[]): object {
    const target = new.target as unknown as Class | undefined
    if (!target) throw new TypeError(`${name} is a class: call it with new`)
    return make(args, target)
  }
  const statics = Object.getOwnPropertyDescriptors(original) as PropertyDescriptorMap
  for (const key of ['arguments', 'caller', 'prototype']) Reflect.deleteProperty(statics, key)
  Object.defineProperties(Constructor, statics)
  Constructor.prototype = original.prototype
  defineMethod(original.prototype, 'constructor', Constructor)
  return Constructor as unknown as Class
}

function markGType(holder: object, name: string): number {
  const gtype = addon.gtypeOfName(name)
  Object.defineProperty(holder, '__gtype__', {
    value: BigInt(gtype),
    configurable: true,
    writable: true,
  })
  return gtype
}

function extendClass(original: Class & Members, entry: ClassEntry): Class {
  const name = qualifiedName(entry)
  if (entry.parent !== undefined) classOf(entry.parent)
  const interfaces = entry.interfaces.flatMap((source) => classOf(source) ?? [])
  unmixInterfaces(original.prototype, interfaces)
  defineInstanceMembers(original, entry)
  const klass = withConstructor(original, name, ([properties], target) =>
    constructObject(entry, target, properties),
  )
  addMembersTo(name, klass)
  mixInterfaces(original.prototype, interfaces)
  return klass
}

/** Gives what the namespace is to hold for the entry. */
export function extendEntry(value: unknown, entry: TypeEntry): unknown {
  const name = qualifiedName(entry)
  const original = value as InterfaceClass & Members
  defineNativeSize(name)
  if (entry.kind === 'class') return extendClass(original, entry)
  if (entry.kind === 'record') {
    markGType(original.prototype, name)
    defineFields(original.prototype, entry)
    defineDisposal(original.prototype, entry)
    defineFunctions(original, entry)
    removeRenamedFunctions(name, original.prototype)
    const klass = withConstructor(original, name, recordFactory(original, entry))
    addMembersTo(name, klass)
    return klass
  }
  if (entry.kind === 'interface') {
    defineInstanceMembers(original, entry)
    addMembersTo(name, original)
    completeInterface(original, markGType(original.prototype, name))
    return original
  }
  defineFunctions(original, entry)
  if (entry.typeName !== undefined) markGType(original, name)
  const domain = entry.errorDomain ?? correctionFor(name)?.errorDomain
  if (domain !== undefined) registerErrorEnum(original, domain)
  return original
}
