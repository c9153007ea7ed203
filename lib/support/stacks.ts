import { type Guard, guardOf } from './disposable'
import { Queue } from './queue'

/** A stack of items for each key. Any item can be taken out in constant time. */
export class Stacks<Key, Item> {
  readonly #byKey = new Map<Key, Queue<Item>>()

  /** Closing the result takes the item out. */
  push(key: Key, item: Item): Guard {
    const stack = this.#byKey.get(key) ?? new Queue<Item>()
    this.#byKey.set(key, stack)
    const place = stack.push(item)
    return guardOf(() => {
      stack.remove(place)
      if (stack.size === 0) this.#byKey.delete(key)
    })
  }

  top(key: Key): Item | undefined {
    return this.#byKey.get(key)?.last
  }
}
