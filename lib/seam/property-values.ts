import type { GTypeId } from './addon'
import { nativeExports } from './load-addon'

export interface PropertyValues {
  typeName: string
  /** The name of the fundamental GType, such as `gint` or `GEnum`. */
  fundamental: string
  /** For an enum or flags. */
  nicks?: string[]
}

/** Keeps node-gtk from the properties on which it would end the process. */
export const { fencePropertyFallback } = nativeExports as { fencePropertyFallback: () => void }

export const { describePropertyValues, propertyFlags, opaqueTypesOf, packValue, unpackValue } =
  nativeExports as {
    /** The property must exist. */
    describePropertyValues: (gtype: GTypeId, name: string) => PropertyValues
    propertyFlags: (gtype: GTypeId, name: string) => number
    /**
     * For a prepared property that the addon cannot convert, and passes in a GObject.Value: the type
     * of its values, then that of their elements, and so on.
     */
    opaqueTypesOf: (id: number) => GTypeId[] | undefined
    /** A GObject.Value. With the GType 0, the content suggests one; without content, it is empty. */
    packValue: (gtype: GTypeId, content: unknown, label: string) => object
    /** What a GObject.Value holds is left out if the addon cannot convert it. */
    unpackValue: (value: unknown) => [gtype: GTypeId, content?: unknown]
  }
