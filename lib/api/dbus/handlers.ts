import { reportUncaught } from '../../runtime'
import { type Guard, Stacks, closeAll, guardOf } from '../../support'

export type Handler = (...args: never[]) => unknown

/** The handlers of one event. Its source is connected only while there are any. */
export class Handlers {
  readonly #entries = new Map<Guard, Handler>()
  readonly #byHandler = new Stacks<Handler, Guard>()
  /** Made anew after a change, so that a running emission keeps its list. */
  #list: [Guard, Handler][] | undefined
  #source: Guard | undefined

  constructor(private readonly connect?: (emit: (args: unknown[]) => void) => Guard) {}

  add(handler: Handler): Guard {
    this.#source ??= this.connect?.((args) => this.emit(args))
    const entry = guardOf(() => {
      stacked.close()
      this.#entries.delete(entry)
      this.#list = undefined
      if (this.#entries.size > 0) return
      this.#source?.close()
      this.#source = undefined
    })
    const stacked = this.#byHandler.push(handler, entry)
    this.#entries.set(entry, handler)
    this.#list = undefined
    return entry
  }

  /** Removes the latest entry of a handler. */
  remove(handler: Handler): void {
    this.#byHandler.top(handler)?.close()
  }

  clear(): void {
    closeAll(this.#entries.keys())
  }

  emit(args: unknown[]): void {
    const list = (this.#list ??= [...this.#entries])
    for (const [entry, handler] of list) {
      try {
        if (list === this.#list || this.#entries.has(entry)) handler(...(args as never[]))
      } catch (error) {
        reportUncaught(error)
      }
    }
  }
}
