/** `unparent` is meant for a widget's own children. Most containers go on pointing to the child. */
import { ancestry, qualifiedName } from '../../../model/members'
import {
  type Override,
  describedTypes,
  getProperty,
  memberFunction,
  setProperty,
} from '../../../runtime'
import { addon, gtypeOfInstance } from '../../../seam'

const getParent = memberFunction('Gtk.Widget', 'get_parent')

/** GTK 4's classes that know their children only through the widget tree. */
const FORGETFUL = /^Gtk\.(Widget|Box|Grid|Fixed)$/
/** The names of the properties through which a container holds a child. */
const HOLDS_CHILD =
  /^(child|content|titlebar|(start|end)-child|(label|title|start|center|end)-widget)$/

const parentedByProgram = new WeakSet<object>()

/** Released only after the parent is, which may use them until then. */
const strays = new FinalizationRegistry<object>(() => undefined)

function parentOf(widget: unknown): object | null {
  return getParent.call(widget) as object | null
}

/** The holder may be further up, as an expander's child lies in a box of the expander's. */
function clearHoldingProperty(child: object): boolean {
  for (let holder = parentOf(child); holder; holder = parentOf(holder)) {
    for (const { properties } of describedTypes(gtypeOfInstance(holder))) {
      for (const { name, readable, writable, type } of properties) {
        if (!HOLDS_CHILD.test(name) || !readable || !writable || type.kind !== 'object') continue
        if (getProperty(holder, name) !== child) continue
        setProperty(holder, name, null)
        return true
      }
    }
  }
  return false
}

function forgetsChildren(parent: object): boolean {
  const [name = ''] = addon.namesOfGType(gtypeOfInstance(parent))
  const isGtk3 = ancestry(name).some((entry) => qualifiedName(entry) === 'Gtk.Container')
  return FORGETFUL.test(name) && !isGtk3
}

export const SETS_PARENT: Override<object> = {
  around({ receiver, proceed }) {
    // `insertAfter` also moves a child within its parent.
    const isNew = !parentOf(receiver)
    const result = proceed()
    if (isNew) parentedByProgram.add(receiver)
    return result
  },
}

export const UNPARENTS: Override<object> = {
  around({ receiver, proceed }) {
    const parent = parentOf(receiver)
    if (!parent || parentedByProgram.delete(receiver)) return proceed()
    if (clearHoldingProperty(receiver) && !parentOf(receiver)) return undefined
    if (!forgetsChildren(parent)) strays.register(parent, receiver)
    return proceed()
  },
}
