/** The GParamSpec for a declared property. */
import { memberFunction, namespaceFunction } from '../calls/function'
import { type GTypeId, addon } from '../../seam/addon'
import { gtypeOfInstance } from '../../seam/wrappers'
import { asError, outOfRange, wrongType } from '../../support'
import { type DeclaredType, type GTypeOf, resolveType } from './declared-types'
import { typeLabel } from './instance'

export interface PropertyDeclaration {
  type: DeclaredType
  default?: unknown
  minimum?: number | bigint
  maximum?: number | bigint
  access?: 'read-write' | 'read-only' | 'construct-only'
}

const ACCESS_FLAGS = { 'read-write': 3, 'read-only': 1, 'construct-only': 11 }
const EXPLICIT_NOTIFY = 1 << 30

const RANGES: Partial<Record<string, [number | bigint, number | bigint]>> = {
  int: [-(2 ** 31), 2 ** 31 - 1],
  uint: [0, 2 ** 32 - 1],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
  float: [-Infinity, Infinity],
  double: [-Infinity, Infinity],
}

/** By the name of the fundamental GType. */
const KINDS: Partial<Record<string, string>> = {
  GEnum: 'enum',
  GFlags: 'flags',
  GBoxed: 'boxed',
  GObject: 'object',
  GInterface: 'object',
}

const fundamentalOf = namespaceFunction('GObject.type_fundamental')
const typeName = namespaceFunction('GObject.type_name')

interface Shape {
  kind: string
  /** The arguments of `g_param_spec_<kind>` between the blurb and the flags. */
  args: unknown[]
  initial: unknown
}

/** GLib keeps no default for these types, and so checks none. */
function checkedDefault(
  { type, default: given }: PropertyDeclaration,
  gtype: GTypeId,
  subject: string,
): unknown {
  if (given == null) return type === 'strv' ? [] : null
  const [fits, expected] =
    type === 'strv'
      ? [
          Array.isArray(given) && given.every((each) => typeof each === 'string'),
          'an array of strings',
        ]
      : type === 'bytes'
        ? [given instanceof Uint8Array, 'a Uint8Array']
        : [
            gtypeOfInstance(given) !== 0 && addon.isA(gtypeOfInstance(given), gtype),
            `a ${typeLabel(gtype)}`,
          ]
  if (!fits) throw wrongType(`${subject}.default`, expected, given)
  return given
}

function shapeOf(declaration: PropertyDeclaration, subject: string, gtypeOf: GTypeOf): Shape {
  const { type, default: given } = declaration
  const gtype = BigInt(resolveType(type, `${subject}.type`, gtypeOf))
  const range = typeof type === 'string' ? RANGES[type] : undefined
  if (range) {
    const { minimum = range[0], maximum = range[1] } = declaration
    const start = (given ?? (minimum > 0 ? minimum : maximum < 0 ? maximum : 0)) as number | bigint
    if (!(start >= minimum && start <= maximum)) {
      throw outOfRange(`${subject}.default`, `from ${String(minimum)} to ${String(maximum)}`, start)
    }
    return {
      kind: String(type),
      args: [minimum, maximum, start],
      initial: typeof range[0] === 'bigint' ? BigInt(start) : start,
    }
  }
  if ((declaration.minimum ?? declaration.maximum) !== undefined)
    throw new TypeError(`${subject} is not a number, so it has no minimum or maximum`)
  if (type === 'boolean') return { kind: type, args: [given ?? false], initial: given ?? false }
  if (type === 'string') return { kind: type, args: [given ?? null], initial: given ?? null }
  if (type === 'gtype') {
    const initial =
      typeof given === 'bigint'
        ? given
        : given == null
          ? 4n
          : BigInt(resolveType(given, `${subject}.default`, gtypeOf))
    return { kind: type, args: [4n], initial }
  }
  if (type === 'variant')
    return {
      kind: type,
      args: [memberFunction('GLib.VariantType', 'new')('*'), null],
      initial: checkedDefault(declaration, Number(gtype), subject),
    }
  const kind = KINDS[String(typeName(fundamentalOf(gtype)))]
  if (kind === undefined)
    throw wrongType(`${subject}.type`, 'a type that a property can have', type)
  if (kind !== 'enum' && kind !== 'flags')
    return { kind, args: [gtype], initial: checkedDefault(declaration, Number(gtype), subject) }
  const initial: unknown = given ?? (kind === 'enum' ? Object.values(type)[0] : 0)
  return { kind, args: [gtype, initial], initial }
}

/** `notifiesItself`: the setter emits `notify`, and only for a change. */
export function paramSpecOf(
  name: string,
  declaration: PropertyDeclaration,
  context: { subject: string; gtypeOf: GTypeOf; notifiesItself: boolean },
): { spec: unknown; initial: unknown } {
  const { subject, gtypeOf, notifiesItself } = context
  const { access = 'read-write' } = declaration
  if (!Object.hasOwn(ACCESS_FLAGS, access)) {
    throw wrongType(`${subject}.access`, `one of ${Object.keys(ACCESS_FLAGS).join(', ')}`, access)
  }
  const { kind, args, initial } = shapeOf(declaration, subject, gtypeOf)
  const flags = ACCESS_FLAGS[access] | (notifiesItself ? EXPLICIT_NOTIFY : 0)
  try {
    return {
      spec: namespaceFunction(`GObject.param_spec_${kind}`)(name, name, name, ...args, flags),
      initial,
    }
  } catch (cause) {
    throw new TypeError(`${subject} has a wrong default or range: ${asError(cause).message}`, {
      cause,
    })
  }
}
