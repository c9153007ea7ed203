/** Makes a GType of what a JavaScript class declares. */
import { namespaceFunction } from '../calls/function'
import { mixInterfaces } from '../../seam/node-gtk/interfaces'
import { qualifiedName } from '../../model/members'
import { type GTypeId, addon } from '../../seam/addon'
import { type Class, type Members } from '../../seam/node-gtk'
import { wrongType } from '../../support'
import { declaredProperties } from './declared-properties'
import { declaredSignals } from './declared-signals'
import { typeFromName } from './declared-types'
import { G_TYPE_OBJECT, describedTypes, ownGType, setTypeLabel } from './instance'
import { fallbacksOf, overridesOf } from './virtual-methods'

const G_TYPE_INTERFACE = 8

const registering = new Set<unknown>()
const prerequisitesOf = namespaceFunction('GObject.type_interface_prerequisites')

/** A stated name is used as it is. The class's own is made valid and unique. */
function typeNameOf(klass: Class): string {
  if (Object.hasOwn(klass, 'GTypeName')) {
    const stated: unknown = Reflect.get(klass, 'GTypeName')
    if (typeof stated !== 'string' || !/^[A-Za-z_][\w+-]{2,}$/.test(stated)) {
      throw wrongType(
        `${klass.name}.GTypeName`,
        'three or more of A-Z, a-z, 0-9, _, + and -, led by a letter or _',
        stated,
      )
    }
    if (typeFromName(stated))
      throw new TypeError(`${klass.name}.GTypeName: the type "${stated}" exists already`)
    return stated
  }
  const stem = klass.name.replace(/[^\w+-]/g, '_').replace(/^(?=.{0,2}$|[^A-Za-z_])/, 'Js_')
  let name = stem
  for (let count = 2; typeFromName(name); count++) name = `${stem}_${count}`
  return name
}

function declaredInterfaces(klass: Class, parent: GTypeId): Class[] {
  const declared: unknown = Object.hasOwn(klass, 'interfaces')
    ? Reflect.get(klass, 'interfaces')
    : []
  const subject = `${klass.name}.interfaces`
  if (!Array.isArray(declared)) throw wrongType(subject, 'an array', declared)
  const gtypes = declared.map((each: unknown) =>
    typeof each === 'function' ? ownGType(each.prototype) : 0,
  )
  gtypes.forEach((gtype, index) => {
    if (!gtype || !addon.isA(gtype, G_TYPE_INTERFACE)) {
      throw wrongType(`${subject}[${index}]`, 'an interface', declared[index])
    }
    const met = [parent, ...gtypes.slice(0, index)]
    const needed = (prerequisitesOf(BigInt(gtype)) as bigint[]).map(Number)
    const unmet = needed.find((each) => !met.some((have) => addon.isA(have, each)))
    if (unmet === undefined) return
    const [name, prerequisite] = [gtype, unmet].map((each) => addon.namesOfGType(each)[0])
    throw new TypeError(`${subject}: a ${String(name)} must first be a ${String(prerequisite)}`)
  })
  return declared as Class[]
}

/** `gtypeOfClass` gives the types of the parent and of the other classes that the class names. */
export function defineType(klass: Class, gtypeOfClass: (value: unknown) => GTypeId): GTypeId {
  const parent = gtypeOfClass((Object.getPrototypeOf(klass.prototype) as Members).constructor)
  if (!addon.isA(parent, G_TYPE_OBJECT))
    throw new TypeError(`${klass.name} must extend GObject.Object`)
  // A class may be named in declarations before it has a type: any object is accepted there.
  const gtypeOf = (value: unknown): GTypeId =>
    registering.has(value) ? G_TYPE_OBJECT : gtypeOfClass(value)
  registering.add(klass)
  try {
    const interfaces = declaredInterfaces(klass, parent)
    const added = interfaces.map(gtypeOfClass)
    const types = [...new Set([parent, ...added].flatMap(describedTypes))]
    const overrides = overridesOf(klass, types)
    // Overriding a method of an inherited interface takes a copy of that interface's table.
    const overridden = describedTypes(parent)
      .filter((entry) => entry.kind === 'interface')
      .map(qualifiedName)
      .filter((name) => overrides.some(({ callable }) => callable.owner === name))
    const { installed, accessors } = declaredProperties(klass, parent, added, gtypeOf)
    const gtype = addon.registerType({
      name: typeNameOf(klass),
      parent,
      interfaces: [...new Set([...overridden.map((name) => addon.gtypeOfName(name)), ...added])],
      properties: installed,
      signals: declaredSignals(klass, [parent, ...added], gtypeOf),
      virtualMethods: [...overrides, ...fallbacksOf(types)],
    })
    Object.defineProperties(klass.prototype, {
      ...accessors,
      __gtype__: { value: BigInt(gtype), writable: true },
    })
    mixInterfaces(klass.prototype, interfaces)
    setTypeLabel(gtype, klass.name)
    return gtype
  } finally {
    registering.delete(klass)
  }
}
