import { type Override, afterSuccess, propertiesIn } from '../../../runtime'

/**
 * GTK 3's choosers use their manager until they are finalized, but take no reference to it. A
 * program has few managers, so those that were given to a chooser are kept for good.
 */
const kept = new Set<unknown>()

export const keepsManagerArgument: Override = afterSuccess((_, { args }) => kept.add(args.at(-1)))

export const keepsManagerProperty: Override = afterSuccess((_, { args }) =>
  kept.add(propertiesIn(args).get('recent-manager')),
)
