/**
 * Lets a bounded queue pass its limit while its reader has had no chance to run. A reader that was
 * handed an item goes on in a microtask, and none runs in the middle of a burst.
 */
export class Grace {
  #readerWoken = false
  #enforcing = false

  /** `enforce` cuts the queue down to its limit. */
  constructor(private readonly enforce: () => void) {}

  /** Call it when a waiting reader is handed an item. */
  begin(): void {
    this.#readerWoken = true
  }

  /** Call it when the queue is past its limit. Enforces the limit now, or after the microtasks. */
  exceeded(): void {
    if (!this.#readerWoken) return this.enforce()
    if (this.#enforcing) return
    this.#enforcing = true
    setImmediate(() => {
      this.#readerWoken = this.#enforcing = false
      this.enforce()
    })
  }
}
