/** The types that subclasses give their properties and signals. */
import { namespaceFunction } from '../calls/function'
import type { GTypeId } from '../../seam/addon'
import { fieldsOf, wrongType } from '../../support'

const GTYPE_NAMES = {
  boolean: 'gboolean',
  int: 'gint',
  uint: 'guint',
  int64: 'gint64',
  uint64: 'guint64',
  float: 'gfloat',
  double: 'gdouble',
  string: 'gchararray',
  strv: 'GStrv',
  variant: 'GVariant',
  bytes: 'GBytes',
  gtype: 'GType',
} as const

/** A name for a plain type, or a class, an interface, a boxed record, an enum or a set of flags. */
export type DeclaredType = keyof typeof GTYPE_NAMES | object

/** Gives the GType of a class, an enum or flags, or 0. */
export type GTypeOf = (value: unknown) => GTypeId

export const typeFromName = namespaceFunction('GObject.type_from_name')
const strvType = namespaceFunction('GLib.strv_get_type')

export function resolveType(type: unknown, subject: string, gtypeOf: GTypeOf): GTypeId {
  if (type === 'strv') return Number(strvType())
  const plain = typeof type === 'string' && Object.hasOwn(GTYPE_NAMES, type)
  const gtype = plain
    ? Number(typeFromName(GTYPE_NAMES[type as keyof typeof GTYPE_NAMES]))
    : gtypeOf(type)
  if (gtype) return gtype
  throw wrongType(
    subject,
    `a type that has a GType, or one of ${Object.keys(GTYPE_NAMES).join(', ')}`,
    type,
  )
}

/** The entries of a `static properties` or `static signals` that the class itself has. */
export function ownDeclarations<T>(
  klass: { name: string },
  key: 'properties' | 'signals',
  fields: readonly (keyof T & string)[],
): [string, T][] {
  const declared: unknown = Object.hasOwn(klass, key) ? Reflect.get(klass, key) : {}
  if (typeof declared !== 'object' || declared === null || Array.isArray(declared)) {
    throw wrongType(`${klass.name}.${key}`, 'an object', declared)
  }
  return Object.entries(declared).map(([name, value]: [string, unknown]) => {
    const subject = `${klass.name}.${key}`
    if (!/^[A-Za-z][\w-]*$/.test(name))
      throw wrongType(`A name in ${subject}`, 'a letter, then letters, digits and dashes', name)
    return [name, fieldsOf(value, fields, `${subject}.${name}`) as T]
  })
}
