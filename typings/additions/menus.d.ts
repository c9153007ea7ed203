import type { GLib } from '../generated/GLib-2.0.js'

type Attribute = string | boolean | number | bigint | GLib.Variant | undefined

declare module '../generated/Gio-2.0.js' {
  namespace Gio {
    interface MenuAttributeIter {
      /** Goes through the remaining attributes. */
      [Symbol.iterator](): IterableIterator<[name: string, value: GLib.Variant]>
    }
    interface MenuLinkIter {
      /** Goes through the remaining links. */
      [Symbol.iterator](): IterableIterator<[name: string, model: MenuModel]>
    }
    interface MenuModel {
      /** The attributes of an item. An override may give plain values; `super` gives variants. */
      virtual_getItemAttributes(
        itemIndex: number,
      ): Readonly<Record<string, Attribute>> | ReadonlyMap<string, Attribute>
      /** The links of an item, such as `section` or `submenu`. */
      virtual_getItemLinks(
        itemIndex: number,
      ): Readonly<Record<string, MenuModel | undefined>> | ReadonlyMap<string, MenuModel>
    }
  }
}
