import { Gio } from '#namespaces'
import { AbortError, GError } from '../../runtime'
import { onAbort } from '../../support'

export const DEFAULT_TIMEOUT = 30_000

export function ioError(code: Gio.IOErrorEnum, message: string): GError {
  return new GError(Gio.IOErrorEnum, code, message)
}

/** One try at a connection, which a timeout, a caller's signal or a server may end. */
export class Attempt {
  readonly #controller = new AbortController()
  /** Its reason is the error to report. */
  readonly signal: AbortSignal = this.#controller.signal
  /** Called by `heard`. Set while the handshake waits for a thread or runs on one. */
  onHeard: (() => void) | undefined
  /** Set while it waits for its peer. Tells whether that has taken too long for others to wait. */
  isStalled: (() => boolean) | undefined

  abort(error: Error): void {
    this.#controller.abort(error)
  }

  /** Reports that data has come from the peer. */
  heard(): void {
    this.onHeard?.()
  }

  /** Runs the steps, which must obey `signal`. */
  async run<T>(
    timeout: number,
    caller: AbortSignal | undefined,
    steps: () => Promise<T>,
  ): Promise<T> {
    const expire = (): void => {
      const message = `The handshake timed out after ${timeout} ms`
      this.abort(ioError(Gio.IOErrorEnum.TIMED_OUT, message))
    }
    if (caller?.aborted) throw new AbortError(caller)
    const timer = timeout > 0 ? setTimeout(expire, timeout) : undefined
    const listening = onAbort(caller, (aborted) => this.abort(new AbortError(aborted)))
    try {
      return await steps()
    } catch (error) {
      throw this.signal.aborted ? this.signal.reason : error
    } finally {
      clearTimeout(timer)
      listening.close()
    }
  }
}
