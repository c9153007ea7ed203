// Usage: main.mjs FOLDER. Compares the declarations there with the live namespaces, and prints the
// differences as JSON. It is a program of its own because it loads every class of GTK.
import { GObject, getGType, loadNamespace } from 'node-gio'
import { Declarations } from './declared.mjs'
import { source } from '../../support/sources.mjs'

const { planOf } = source('runtime/calls/plan')
const { describeFunction, describeMember } = source('model/describe')
const { camelCase } = source('model/names')
const { movedEntries } = source('model/moved-entries')
const { findEntry, listEntries, splitNamespaceId } = source('model/repository')
const { addon } = source('seam/addon')
const { basePrototype } = source('seam/node-gtk/index')

const declarations = new Declarations(process.argv[2])

/** Every function or object has these, in the types too. */
const OF_JAVASCRIPT = ['constructor', 'prototype', 'name', 'length', 'arguments', 'caller']

/** Node.js 20 has its own symbols for `using`. */
function keyOf(key) {
  return typeof key === 'symbol'
    ? `[${key.description.replace(/^nodejs\.(?=(asyncD|d)ispose)/, 'Symbol.')}]`
    : key
}

/** A Map from names to descriptors. Underscores mark node-gtk's internals. */
function liveMembers(holder) {
  const members = new Map()
  for (let each = holder; each !== null; each = Object.getPrototypeOf(each)) {
    for (const key of Reflect.ownKeys(each)) {
      if (!members.has(keyOf(key)))
        members.set(keyOf(key), {
          ...Object.getOwnPropertyDescriptor(each, key),
          isBuiltIn: each === Object.prototype || each === Function.prototype,
        })
    }
  }
  return members
}

function isInternal(name, { value }) {
  if (OF_JAVASCRIPT.includes(name)) return name === 'constructor' || typeof value !== 'function'
  if (name === 'toString') return true
  return name.startsWith('_') || /^\[(?!Symbol\.)|^\[Symbol\.hasInstance/.test(name)
}

/** What the runtime refuses is a function that throws, whatever it is given. */
function isRefused(callable) {
  // One that node-gtk wrote in C++ may abort without its arguments.
  if (String(callable).includes('[native code]')) return false
  try {
    callable()?.catch?.(() => {})
    return false
  } catch (error) {
    return / is not supported: /.test(error.message)
  }
}

/** An undeclared function is reported once, not for each class that inherits it. */
const tried = new Set()

class Walk {
  missing = []
  undeclared = []
  visited = 0

  /** `callables` are the C functions behind the members. */
  compare(path, type, live, callables = []) {
    const declared = declarations.membersOf(type)
    for (const [name, member] of declared) {
      this.visited++
      const found = live.get(name)
      const stated = declarations.valueOf(member)
      if (!found || ('value' in found && found.value == null))
        this.missing.push(`${path}.${name} does not exist`)
      else if (member.isFunction && typeof found.value !== 'function')
        this.missing.push(`${path}.${name} is not a function`)
      else if (stated !== undefined && stated !== found.value)
        this.missing.push(`${path}.${name} is ${found.value}, not ${stated}`)
      else if ('value' in found && !member.isFunction) {
        const primitive = declarations.primitiveOf(member)
        if (primitive && primitive !== typeof found.value)
          this.missing.push(`${path}.${name} is a ${typeof found.value}, not a ${primitive}`)
      }
    }
    for (const callable of callables) {
      if (
        declared.get(callable.jsName)?.isAddition !== false ||
        !declared.get(callable.jsName).isFunction
      )
        continue
      try {
        planOf(callable)
      } catch (error) {
        this.missing.push(error.message)
      }
    }
    for (const [name, found] of live) {
      if (declared.has(name) || isInternal(name, found) || found.isBuiltIn) continue
      if (typeof found.value !== 'function' || tried.has(found.value)) continue
      tried.add(found.value)
      if (!isRefused(found.value)) this.undeclared.push(`${path}.${name}`)
    }
    return declared
  }

  signalsAndProperties(path, instance, value) {
    const declared = declarations
      .tableOf(instance, '~signals')
      .filter((name) => !name.includes('::'))
    const gtype = getGType(value)
    // This also initializes the class, which makes its signals.
    const properties = addon.listProperties(Number(gtype))
    for (const name of declarations.tableOf(instance, '~properties')) {
      this.visited++
      if (!properties.includes(name)) this.missing.push(`${path}:${name} does not exist`)
    }
    for (const name of declared) {
      this.visited++
      if (!GObject.signalLookup(name, gtype)) this.missing.push(`${path}::${name} does not exist`)
    }
  }

  type(declaredPath, type, value) {
    const path = currentId(declaredPath)
    const entry = findEntry(path)
    const all = ['functions', 'vfuncs'].flatMap((group) =>
      (entry?.[group] ?? []).map(({ name }) => describeMember(path, group, name)),
    )
    const isMethod = ({ kind }) => kind === 'method' || kind === 'vfunc'
    const statics = liveMembers(value)
    const prototype = this.compare(
      path,
      type,
      statics,
      all.filter((each) => !isMethod(each)),
    ).get('prototype')
    if (!prototype) return
    const instance = declarations.typeOf(prototype)
    const members = liveMembers(value.prototype)
    // node-gtk puts GObject's signal methods beneath every class, but they refuse what is no GObject.
    if (entry?.fundamental) {
      for (const [key, member] of members)
        if (member.value === basePrototype[key] && member.value) members.delete(key)
    }
    // What an interface inherits, its instances have from their classes.
    if (entry?.kind === 'interface') {
      for (const base of [...prerequisitesOf(entry), 'GObject.Object']) {
        const [namespace, name] = base.split('.')
        for (const [key, member] of liveMembers(loadNamespace(namespace)[name].prototype))
          if (!members.has(key)) members.set(key, member)
      }
    }
    this.compare(`${path}.prototype`, instance, members, all.filter(isMethod))
    if (entry?.kind === 'class' && !entry.fundamental)
      this.signalsAndProperties(path, instance, value)
  }

  namespace(name, type, module) {
    const entries = listEntries(name)
    const live = new Map(
      Object.getOwnPropertyNames(module).map((key) => [key, { value: module[key] }]),
    )
    // The types that are not declared are C's class structs, and those that the runtime refuses.
    const types = entries.filter(({ kind }) => kind !== 'function').map((entry) => entry.name)
    const functions = entries
      .filter(({ kind }) => kind === 'function')
      .map((entry) => describeFunction(`${name}.${entry.name}`))
    const declared = declarations.membersOf(type)
    for (const key of types.filter((each) => !declared.has(each))) {
      this.undeclaredType(`${name}.${key}`, module[key])
      live.delete(key)
    }
    this.compare(name, type, live, functions)
    for (const [key, member] of declared) {
      const value = module[key]
      if (!member.isFunction && value === Object(value))
        this.type(`${name}.${key}`, declarations.typeOf(member), value)
    }
  }

  undeclaredType(path, value) {
    const entry = findEntry(path)
    if (['callback', 'other'].includes(entry.kind) || value == null) return
    if (entry.kind !== 'record') return void this.undeclared.push(path)
    for (const { name, kind } of entry.functions) {
      const holder = kind === 'method' ? value.prototype : value
      if (!isRefused(holder[camelCase(name)])) this.undeclared.push(`${path}.${camelCase(name)}`)
    }
  }
}

/** A Unix type is declared under its former name too. */
function currentId(path) {
  if (findEntry(path)) return path
  const [namespace, name] = path.split('.')
  return movedEntries(namespace).find(({ formerKey }) => formerKey === name)?.id ?? path
}

function prerequisitesOf(entry) {
  return (entry.prerequisites ?? []).flatMap((base) => [base, ...prerequisitesOf(findEntry(base))])
}

const namespaces = {}
for (const [id, member] of declarations.namespaces()) {
  const [name, version] = splitNamespaceId(id)
  namespaces[id] = new Walk()
  namespaces[id].namespace(name, declarations.typeOf(member), loadNamespace(name, version))
}
const keywords = { any: declarations.usesOf('any'), unknown: declarations.usesOf('unknown') }
console.log(JSON.stringify({ namespaces, keywords }))
