import { reportUncaught } from '../../runtime'
import { type Guard, guardOf } from '../../support'

export type Handler = (...args: never[]) => unknown

/** The handlers of one event. Its source is connected only while there are any. */
export class Handlers {
  /** Copied on each change, so that a running emission keeps its list. */
  #entries: readonly { handler: Handler | undefined }[] = []
  #source: Guard | undefined

  constructor(private readonly connect?: (emit: (args: unknown[]) => void) => Guard) {}

  add(handler: Handler): Guard {
    this.#source ??= this.connect?.((args) => this.emit(args))
    const entry = { handler }
    this.#entries = [...this.#entries, entry]
    return guardOf(() => this.#drop((each) => each === entry))
  }

  /** Removes the latest entry of a handler. */
  remove(handler: Handler): void {
    const entry = this.#entries.findLast((each) => each.handler === handler)
    this.#drop((each) => each === entry)
  }

  clear(): void {
    this.#drop(() => true)
  }

  emit(args: unknown[]): void {
    for (const { handler } of this.#entries) {
      try {
        handler?.(...(args as never[]))
      } catch (error) {
        reportUncaught(error)
      }
    }
  }

  #drop(test: (entry: { handler: Handler | undefined }) => boolean): void {
    for (const entry of this.#entries) if (test(entry)) entry.handler = undefined
    this.#entries = this.#entries.filter(({ handler }) => handler)
    if (this.#entries.length > 0) return
    this.#source?.close()
    this.#source = undefined
  }
}
