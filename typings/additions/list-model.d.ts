import type { GObject } from '../generated/GObject-2.0.js'
import type { TypeObject } from '../support/index.js'

declare module '../generated/Gio-2.0.js' {
  namespace Gio {
    interface ListModel<Item extends GObject.Object = GObject.Object> {
      getItem(position: number): Item | null
    }
    interface ListStore<Item extends GObject.Object = GObject.Object> extends Gio.ListModel<Item> {
      append(item: Item): void
      find(item: Item): [result: boolean, position: number]
      findWithEqualFunc(
        item: Item,
        equalFunc: (a: Item, b: Item) => boolean,
      ): [result: boolean, position: number]
      findWithEqualFuncFull(
        item: Item,
        equalFunc: (a: Item, b: Item) => boolean,
      ): [result: boolean, position: number]
      insert(position: number, item: Item): void
      insertSorted(item: Item, compareFunc: (a: Item, b: Item) => number): number
      sort(compareFunc: (a: Item, b: Item) => number): void
      splice(position: number, nRemovals: number, additions: readonly Item[]): void
    }
    namespace ListStore {
      interface Statics {
        new <Item extends GObject.Object = GObject.Object>(properties?: {
          itemType?: TypeObject<Item> | bigint
        }): ListStore<Item>
        'new'<Item extends GObject.Object = GObject.Object>(
          itemType: TypeObject<Item> | bigint,
        ): ListStore<Item>
      }
    }
  }
}
