/** Plain values wherever an action takes a parameter or a state. */
import { GLib, Gio } from '#namespaces'
import { type Override, converting } from '../../../runtime'
import { didYouMean, wrongType } from '../../../support'
import { variantOf } from '../../glib/variants/plain-values'

type Part = 'parameter' | 'state'

function valueFor(
  name: string,
  part: Part,
  type: GLib.VariantType | null,
  given: unknown,
): GLib.Variant | null {
  const subject = `The ${part} of the action "${name}"`
  if (type) return variantOf(type.dupString(), given, subject)
  if (part === 'state') throw new TypeError(`The action "${name}" has no state`)
  if (given != null) throw wrongType(subject, 'left out, since it takes none', given)
  return null
}

export function plainForAction(part: Part): Override {
  return converting(({ receiver: action, args }) => {
    if (!(action instanceof Gio.Action)) return
    const type = part === 'state' ? action.getStateType() : action.getParameterType()
    args[0] = valueFor(action.getName(), part, type, args[0])
  })
}

/** The actions of these are in another process, and may not be known here. */
function isRemote(group: Gio.ActionGroup): boolean {
  if (group instanceof Gio.RemoteActionGroup) return true
  return group instanceof Gio.Application && group.getIsRegistered() && group.getIsRemote()
}

export function plainForGroup(part: Part): Override {
  return converting(({ receiver: group, args }) => {
    const [name, given] = args
    if (!(group instanceof Gio.ActionGroup) || typeof name !== 'string') return
    if (group instanceof Gio.Application && !group.getIsRegistered()) {
      throw new TypeError(`The action "${name}" cannot be used until the application is registered`)
    }
    if (group.hasAction(name)) {
      const type =
        part === 'state' ? group.getActionStateType(name) : group.getActionParameterType(name)
      args[1] = valueFor(name, part, type, given)
    } else if (!isRemote(group)) {
      throw new TypeError(`There is no action "${name}"${didYouMean(name, group.listActions())}`)
    } else if (given != null && !(given instanceof GLib.Variant)) {
      throw new TypeError(
        `The type of the remote action "${name}" is not known: await readActions(group) first, or pass a GLib.Variant`,
      )
    }
  })
}
