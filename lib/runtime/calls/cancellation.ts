/** AbortSignals in the place of Gio.Cancellable. */
import { describeMember } from '../../model/describe'
import { addon } from '../../seam/addon'
import { callWith } from '../../seam/wrappers'
import { type Guard, onAbort } from '../../support'
import { planOf } from './plan'

function callCancellable(name: string, receiver?: unknown): unknown {
  const callable = describeMember('Gio.Cancellable', 'functions', name)
  return callable && callWith(addon.invoke, planOf(callable), receiver, [])
}

/** One for each signal. It listens only while a call uses it, so a long-lived signal stays clean. */
export class AbortLink {
  static readonly #links = new WeakMap<AbortSignal, AbortLink>()
  static readonly #owners = new FinalizationRegistry<AbortLink>((link) => {
    link.release()
  })

  readonly cancellable: unknown = callCancellable('new')
  readonly #cancel = (): void => void callCancellable('cancel', this.cancellable)
  #listening: Guard | undefined
  #uses = 0

  private constructor(readonly signal: AbortSignal) {}

  static acquire(signal: AbortSignal): AbortLink {
    let link = this.#links.get(signal)
    if (!link) this.#links.set(signal, (link = new AbortLink(signal)))
    if (link.#uses++ === 0 || signal.aborted) link.#listening = onAbort(signal, link.#cancel)
    return link
  }

  release(): void {
    if (--this.#uses === 0) this.#listening?.close()
  }

  /** For a result that goes on using the cancellable, such as a GLib.Source. */
  releaseWith(owner: object): void {
    AbortLink.#owners.register(owner, this)
  }
}
