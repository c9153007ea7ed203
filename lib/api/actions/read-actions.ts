import { Gio } from '#namespaces'
import { type ReadOptions, roundTrip } from '../../overrides/gio/actions/remote'
import { OptionReader, wrongType } from '../../support'

/** An action, as {@link readActions} gives it. */
export interface ActionData {
  name: string
  enabled: boolean
  parameterType?: string
  stateType?: string
  state?: unknown
}

function describe(group: Gio.ActionGroup, name: string): ActionData {
  const parameterType = group.getActionParameterType(name)?.dupString()
  const state = group.getActionState(name)
  return {
    name,
    enabled: group.getActionEnabled(name),
    ...(parameterType !== undefined && { parameterType }),
    ...(state && { stateType: state.getTypeString(), state: state.deepUnpack() }),
  }
}

/**
 * Lists the actions of a group as plain values, sorted by name. For a `Gio.DBusActionGroup` it waits
 * for the other process, and from then on the group follows that one's changes.
 */
export async function readActions(
  group: Gio.ActionGroup,
  options: ReadOptions = {},
): Promise<ActionData[]> {
  if (!(group instanceof Gio.ActionGroup))
    throw wrongType('readActions: argument "group"', 'a Gio.ActionGroup', group)
  const signal = new OptionReader('readActions', options, ['signal'], { asFields: true }).signal()
  if (group instanceof Gio.DBusActionGroup) {
    // A proxy whose first request fails stays empty for good, so see first that the peer is there.
    await roundTrip(group, signal)
    group.listActions()
    await roundTrip(group, signal)
  }
  return group
    .listActions()
    .sort()
    .map((name) => describe(group, name))
}
