/** `addActionEntries`, whose C form takes structs of function pointers. */
import { GLib, Gio } from '#namespaces'
import { addMembers } from '../../runtime'
import { fieldsOf, recordOf, wrongType } from '../../support'
import { impliedType, variantOf } from '../glib/variants/plain-values'
import { isTypeString, wrongTypeString } from '../glib/variants/type-strings'
import { checkActionName } from './actions/action-names'

const FIELDS = [
  'name',
  'parameterType',
  'stateType',
  'state',
  'enabled',
  'activate',
  'changeState',
] as const
type Entry = Partial<Record<(typeof FIELDS)[number], unknown>>

function typeOf(given: unknown, subject: string): string | undefined {
  if (given == null) return undefined
  if (isTypeString(given) && GLib.VariantType.new(given).isDefinite()) return given
  throw wrongTypeString(subject, given)
}

function stateOf(entry: Entry, parameterType: string | undefined, path: string): GLib.Variant {
  const { state } = entry
  // A number implies no type here: a state that starts at 1 may become 1.5.
  const own = typeof state === 'number' ? undefined : impliedType(state)
  const isExact = typeof state === 'boolean' || state instanceof GLib.Variant
  const type =
    typeOf(entry.stateType, `${path}.stateType`) ?? (isExact ? own : (parameterType ?? own))
  if (type !== undefined) return variantOf(type, state, `${path}.state`)
  throw new TypeError(`${path} needs a stateType, such as "i", "d" or "as", for its state`)
}

function actionOf(given: unknown, path: string): Gio.SimpleAction {
  const entry = fieldsOf(given, FIELDS, path)
  const { name, enabled = true } = entry
  checkActionName(name, `${path}.name`)
  if (typeof enabled !== 'boolean') throw wrongType(`${path}.enabled`, 'a boolean', enabled)
  const type = typeOf(entry.parameterType, `${path}.parameterType`)
  const isStateful = (entry.state ?? entry.stateType ?? entry.changeState) != null
  if (isStateful && entry.state === undefined) throw new TypeError(`${path} needs a first state`)
  const action = new Gio.SimpleAction({
    name,
    enabled,
    parameterType: type === undefined ? undefined : GLib.VariantType.new(type),
    state: isStateful ? stateOf(entry, type, path) : undefined,
  })

  for (const [field, signal] of [
    ['activate', 'activate'],
    ['changeState', 'change-state'],
  ] as const) {
    const handler = entry[field]
    if (handler == null) continue
    if (typeof handler !== 'function') throw wrongType(`${path}.${field}`, 'a function', handler)
    // An application waits for a Promise that the handler returns.
    action.on(signal, (value): unknown =>
      Reflect.apply(handler, given, [value?.deepUnpack(), action]),
    )
  }
  return action
}

function eachEntry<T>(
  method: string,
  map: unknown,
  entries: unknown,
  read: (entry: unknown, path: string) => T,
): T[] {
  const label = `Gio.ActionMap.${method}`
  if (!(map instanceof Gio.ActionMap)) throw wrongType(`${label}: this`, 'a Gio.ActionMap', map)
  if (!Array.isArray(entries)) throw wrongType(`${label}: entries`, 'an array', entries)
  return Array.from(entries, (entry, index) => read(entry, `${label}: entries[${index}]`))
}

function nameOf(entry: unknown, path: string): string {
  const { name } = recordOf(entry, path)
  checkActionName(name, `${path}.name`)
  return name
}

addMembers<Gio.ActionMap>('Gio.ActionMap', {
  addActionEntries(entries: unknown): void {
    const actions = eachEntry('addActionEntries', this, entries, actionOf)
    for (const action of actions) this.addAction(action)
  },
  removeActionEntries(entries: unknown): void {
    for (const name of eachEntry('removeActionEntries', this, entries, nameOf))
      this.removeAction(name)
  },
})
