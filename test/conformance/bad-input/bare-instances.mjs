// Makes each class and record of a library in every plain way, reads all that it has, prints it and
// lets it go. What its getters give is treated likewise, once for each class.
import { setImmediate } from 'node:timers/promises'
import { inspect } from 'node:util'
import { loadNamespace } from 'node-gio'
import { callablesOf, entriesOf, functionOf } from '../callables.mjs'
import { openLibrary } from '../libraries.mjs'
import { isLeftOut } from './left-out.mjs'
import { classNamed, leastArguments, makersOf, recipeFor } from './samples.mjs'
import { begin, runSteps } from './sweep.mjs'
import { source } from '../../support/sources.mjs'

const { describeMember } = source('model/describe')
const { ancestry, propertyType, qualifiedName } = source('model/members')
const { camelCase } = source('model/names')
const { findEntry } = source('model/repository')

const READER = /^((get|is|has|can|dup|list|peek)_|(hash|to_string|serialize|copy|tell|close)$)/
const isReader = ({ name, inputs, unsupported }) =>
  READER.test(name) && !unsupported && inputs.every(({ optional }) => optional)

/** A type's getters, its setters that take null, and its properties that are declared without null. */
const members = new Map()
function membersOf(name) {
  if (members.has(name)) return members.get(name)
  const entries = findEntry(name).kind === 'record' ? [findEntry(name)] : ancestry(name)
  const methods = entries.flatMap((entry) =>
    entry.functions
      .filter(({ kind }) => kind === 'method')
      .map((method) => describeMember(qualifiedName(entry), 'functions', method.name)),
  )
  const lists = entries.flatMap((entry) =>
    (entry.properties ?? [])
      .filter((each) => /^(s?list|array)$/.test(propertyType(qualifiedName(entry), each)?.kind))
      .map((each) => [camelCase(each.name), `${qualifiedName(entry)}:${each.name}`]),
  )
  // A class's method hides an inherited one of the same name.
  const visible = new Map(methods.toReversed().map((method) => [method.name, method]))
  const readers = [...visible.values()].reverse().filter(isReader)
  const clearers = readers.flatMap((getter) => {
    const setter = visible.get(getter.name.replace(/^get_/, 'set_'))
    const takesNull = setter?.inputs.length === 1 && setter.inputs[0].nullable
    // An inherited setter would take a composite widget apart.
    return setter !== getter && takesNull && setter.owner === name ? [[setter, getter]] : []
  })
  members.set(name, { readers, clearers, lists: new Map(lists) })
  return members.get(name)
}

let outcome
/** What getters gave, as `[type, instance]`. */
const found = []
const followed = new WeakSet()

/** An exception is a fine answer. */
function attempt(part, action, origin) {
  if (isLeftOut(part) || !begin(part, origin)) return undefined
  try {
    const result = action()
    result?.catch?.(() => {})
    return result
  } catch {
    return undefined
  }
}

function follow({ kind, name }, value) {
  if ((kind !== 'object' && kind !== 'struct') || !(value instanceof classNamed(name))) return
  const prototype = Object.getPrototypeOf(value)
  if (name.startsWith(`${namespace}.`) && !followed.has(prototype)) found.push([name, value])
  followed.add(prototype)
}

/** Notes each null in a result that its declaration rules out. */
function examine({ id, outputs, finish }, result) {
  if (result === undefined || finish) return
  outcome.read++
  for (const [place, { name, type, nullable }] of outputs.entries()) {
    const value = outputs.length === 1 ? result : result?.[place]
    if (value === null && !nullable) outcome.nulls.push(name === 'result' ? id : `${id} (${name})`)
    else if (value) follow(type, value)
  }
}

function read(name, instance, origin) {
  outcome.made++
  const { readers, clearers, lists } = membersOf(name)
  const call = (method, ...args) =>
    attempt(`${method.label}(${args.map(String)})`, () => instance[method.jsName](...args), origin)
  for (const key in instance) {
    const value = attempt(`${name}:${key}`, () => instance[key], origin)
    if (value === null && lists.has(key)) outcome.nulls.push(lists.get(key))
  }
  attempt(`printing ${origin}`, () => inspect(instance))
  for (const getter of readers) examine(getter, call(getter))
  // Others use what a getter gave, so only a new instance is changed.
  if (origin.startsWith('the ')) return
  for (const [setter, getter] of clearers) {
    call(setter, null)
    examine(getter, call(getter))
  }
}

function callStatic(callable) {
  const holder = callable.owner ? classNamed(callable.owner) : loadNamespace(namespace)
  const result = attempt(`${callable.label}(…)`, () =>
    functionOf(loadNamespace(namespace), callable).apply(holder, leastArguments(callable)),
  )
  if (callable.inputs.length === 0) examine(callable, result)
  return result
}

function makeAndRead(name) {
  const ways = [
    [`new ${name}()`, (part) => attempt(part, () => new (classNamed(name))())],
    [`the sample of ${name}`, (part) => attempt(part, () => recipeFor(name)?.())],
    ...makersOf(name).map((maker) => [`${maker.label}(…)`, () => callStatic(maker)]),
  ]
  for (const [origin, make] of ways) {
    const instance = make(origin)
    if (instance instanceof classNamed(name)) read(name, instance, origin)
  }
}

function step(name, action) {
  const run = async () => {
    outcome = { made: 0, read: 0, nulls: [] }
    action()
    while (found.length > 0) {
      const [type, instance] = found.pop()
      read(type, instance, `the ${type} that it gave`)
    }
    if (outcome.made > 0 && begin(`collecting ${name}`)) {
      globalThis.gc()
      await setImmediate()
    }
    return outcome
  }
  return [name, run]
}

const namespace = openLibrary(process.argv[3])
const types = entriesOf(namespace)
  .filter(({ kind }) => kind === 'class' || kind === 'record' || kind === 'interface')
  .map(qualifiedName)
  .filter(classNamed)
const getters = callablesOf(namespace).filter(
  (callable) => callable.kind === 'function' && callable.inputs.length === 0 && isReader(callable),
)
await runSteps([
  ...types.map((name) => step(name, () => makeAndRead(name))),
  ...getters.map((getter) => step(getter.label, () => callStatic(getter))),
])
// Windows and the samples may hold sources and threads.
process.exit()
