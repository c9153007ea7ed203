/** What `console.log` shows of a GObject: its type, its properties and its own fields. */
import { type InspectOptionsStylized, inspect } from 'node:util'
import { camelCase } from '../../../model/names'
import { G_TYPE_OBJECT, defineMembers, getProperty, typeLabel } from '../../../runtime'
import { addon, basePrototype, gtypeOfInstance } from '../../../seam'
import { censorOf } from './secrets'

const inProgress = new Set<object>()

function readableProperties(object: object, gtype: number): [string, unknown][] {
  if (!addon.isA(gtype, G_TYPE_OBJECT)) return []
  const censor = censorOf(object)
  // Leave out pointers: an address tells nothing, and some classes warn when one is read.
  return addon.listProperties(gtype, true).flatMap((name): [string, unknown][] => {
    try {
      return [[camelCase(name), censor(name, getProperty(object, name))]]
    } catch {
      // It is write-only, has a type that cannot be converted, or has no value in this state.
      return []
    }
  })
}

defineMembers<object>(basePrototype, {
  [inspect.custom](depth: number | null, options: InspectOptionsStylized): unknown {
    const gtype = gtypeOfInstance(this)
    if (!gtype) return this
    const label = typeLabel(gtype)
    if ((depth ?? 0) < 0 || inProgress.has(this)) return options.stylize(`[${label}]`, 'special')
    inProgress.add(this)
    try {
      const members = [...readableProperties(this, gtype), ...Object.entries(this)]
      return `${label} ${inspect(Object.fromEntries(members), { ...options, depth })}`
    } finally {
      inProgress.delete(this)
    }
  },
})
