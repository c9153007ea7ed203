// A working instance of each type. None of them connects to anything.
import { GError, GObject, Gio, getGType, loadNamespace } from 'node-gio'
import { entriesOf } from '../callables.mjs'
import { GIO_RECIPES } from './gio-recipes.mjs'
import { isLeftOut } from './left-out.mjs'
import { LIBRARY_RECIPES } from './library-recipes.mjs'
import { source } from '../../support/sources.mjs'

const { correctionFor } = source('model/corrections/index')
const { describeMember } = source('model/describe')
const { ancestry, qualifiedName } = source('model/members')
const { virtualName } = source('model/names')
const { findEntry } = source('model/repository')

export function recipeFor(name) {
  return (
    GIO_RECIPES[name.replace(/^GioUnix\.(?=Input|Output)/, 'Gio.Unix')] ?? LIBRARY_RECIPES[name]
  )
}

export function classNamed(name) {
  const [namespace, member] = name.split('.')
  return namespace ? loadNamespace(namespace)[member] : undefined
}

/** A JavaScript class for an abstract class or an interface, with the methods that it must have. */
export function implementationOf(name) {
  const types = ancestry(name).map((entry) => ({
    ...entry,
    id: `${entry.namespace}.${entry.name}`,
  }))
  const isClass = types[0].id === name
  const added = isClass ? [] : types.filter(({ kind }) => kind === 'interface').reverse()
  class Sample extends classNamed(types[0].id) {
    static interfaces = added.map(({ id }) => classNamed(id))
  }
  for (const method of types.flatMap(({ id }) => correctionFor(id)?.requires ?? []))
    Sample.prototype[virtualName(method)] = () => {}
  return Sample
}

/** The constructors of a type, and its other static functions that give one for nothing. */
export function makersOf(name) {
  return findEntry(name)
    .functions.filter((each) => each.kind !== 'method' && !each.name.endsWith('_finish'))
    .map((summary) => describeMember(name, 'functions', summary.name))
    .filter(({ unsupported, label }) => !unsupported && !isLeftOut(`${label}(…)`))
    .filter(
      ({ kind, name: cName, inputs, returns }) =>
        kind === 'constructor' ||
        (returns.type.name === name && (inputs.length === 0 || /^new/.test(cName))),
    )
}

/** Right values for the arguments that a call cannot do without. */
export function leastArguments({ inputs }) {
  const needed = inputs.slice(0, inputs.findLastIndex(({ optional }) => !optional) + 1)
  return needed.map((input) => (input.nullable ? null : rightValue(input)))
}

function subclassesOf(name) {
  return entriesOf(name.split('.')[0])
    .filter(({ kind, abstract }) => kind === 'class' && !abstract)
    .map(qualifiedName)
    .filter((each) => each !== name && ancestry(each).map(qualifiedName).includes(name))
}

/** Ways to an instance, the best first. */
function* waysTo(name) {
  if (recipeFor(name)) return yield recipeFor(name)
  const { kind, abstract, namespace } = findEntry(name)
  const isOpen = kind === 'interface' || abstract || correctionFor(name)?.requires
  if (['GLib', 'GObject', 'Gio'].includes(namespace))
    return yield () => new (isOpen ? implementationOf(name) : classNamed(name))()
  if (!isLeftOut(`new ${name}()`)) yield () => new (classNamed(name))()
  for (const maker of makersOf(name))
    yield () => classNamed(name)[maker.jsName](...leastArguments(maker))
  if (kind !== 'record') for (const subclass of subclassesOf(name)) yield () => sampleOf(subclass)
}

/** The types whose samples are being made: a constructor may take one of its own type. */
const pending = new Set()

/** A new instance of a class, an interface or a record; undefined if there is no way to one. */
export function sampleOf(name) {
  if (pending.has(name) || !findEntry(name)) return undefined
  pending.add(name)
  try {
    for (const make of waysTo(name)) {
      try {
        const sample = make()
        if (sample) return sample
      } catch {
        // The next way may work.
      }
    }
    return undefined
  } finally {
    pending.delete(name)
  }
}

/** A value of the right type for an argument. */
export function rightValue({ name = '', type, role }, instanceOf = sampleOf) {
  if (/object_path$/.test(name)) return '/a'
  if (/^(interface|bus|error)_name$/.test(name)) return 'a.B'
  if (role === 'buffer') return Buffer.alloc(64)
  switch (type.kind) {
    case 'boolean':
      return false
    case 'utf8':
    case 'filename':
    case 'unichar':
    case 'bytes':
      return 'a'
    case 'enum':
      return findEntry(type.name).members[0].value
    case 'gtype':
      return getGType(GObject.Object)
    case 'callback':
    case 'closure':
      return () => {}
    case 'error':
      return new GError(Gio.IOErrorEnum, Gio.IOErrorEnum.FAILED, 'sample')
    case 'variant':
      return instanceOf('GLib.Variant')
    case 'object':
    case 'struct':
      return instanceOf(type.name)
    case 'hash':
      return {}
    case 'array':
    case 'list':
    case 'slist':
      return Array.from({ length: type.fixedSize ?? 0 }, () => rightValue({ type: type.element }))
    default:
      return 0
  }
}
