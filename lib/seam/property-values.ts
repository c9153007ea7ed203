import type { GTypeId } from './addon'
import { nativeExports } from './load-addon'

export interface PropertyValues {
  /** The name of the fundamental GType, such as `gint` or `GEnum`. */
  fundamental: string
  /** For an enum or flags. */
  nicks?: string[]
}

export const { describePropertyValues } = nativeExports as {
  /** The property must exist. */
  describePropertyValues: (gtype: GTypeId, name: string) => PropertyValues
}
