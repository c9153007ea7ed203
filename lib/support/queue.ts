/** An item's place in a queue. */
export interface Place<Item> {
  readonly item: Item
  previous?: Place<Item>
  next?: Place<Item>
}

/** A linked list, since taking the first item of a long array or Set is linear in its length. */
export class Queue<Item> {
  size = 0
  #first: Place<Item> | undefined
  #last: Place<Item> | undefined

  get last(): Item | undefined {
    return this.#last?.item
  }

  push(item: Item): Place<Item> {
    const place: Place<Item> = { item, previous: this.#last, next: undefined }
    if (this.#last) this.#last.next = place
    else this.#first = place
    this.size++
    return (this.#last = place)
  }

  /** Takes an item out, and returns it if it was still there. */
  remove(place: Place<Item> | undefined): Item | undefined {
    if (!place || (!place.previous && place !== this.#first)) return undefined
    const { previous, next } = place
    if (previous) previous.next = next
    else this.#first = next
    if (next) next.previous = previous
    else this.#last = previous
    place.previous = place.next = undefined
    this.size--
    return place.item
  }

  shift(): Item | undefined {
    return this.remove(this.#first)
  }

  pop(): Item | undefined {
    return this.remove(this.#last)
  }

  /** Takes all items out, oldest first, and gives each to `use`. */
  drain(use?: (item: Item) => void): void {
    for (let place; (place = this.#first);) {
      this.remove(place)
      use?.(place.item)
    }
  }
}
