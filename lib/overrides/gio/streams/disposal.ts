/** `using` for Gio's objects that hold a descriptor. */
import { Gio } from '#namespaces'
import { GError } from '../../../runtime'
import { hasSaveFailed } from '../../../seam'

export const CLOSES = {
  [Symbol.dispose](this: { close(): unknown }): void {
    this.close()
  },
}

export const CLOSES_EITHER_WAY = {
  ...CLOSES,
  async [Symbol.asyncDispose](
    this: Pick<Gio.InputStream, 'closeAsync' | 'isClosed'>,
  ): Promise<void> {
    // Some streams fail on a second asynchronous close.
    if (!this.isClosed()) await this.closeAsync()
  },
}

/**
 * For what may be a save. The close of one that has failed only repeats an error that the program
 * has had, and throwing that here would wrap the first in a SuppressedError.
 */
export const CLOSES_OR_DISCARDS = {
  [Symbol.dispose](this: Gio.OutputStream | Gio.IOStream): void {
    const hasFailed = hasSaveFailed(this)
    try {
      this.close()
    } catch (error) {
      if (!hasFailed || !(error instanceof GError)) throw error
    }
  },
  async [Symbol.asyncDispose](this: Gio.OutputStream | Gio.IOStream): Promise<void> {
    const hasFailed = hasSaveFailed(this)
    try {
      if (!this.isClosed()) await this.closeAsync()
    } catch (error) {
      if (!hasFailed || !(error instanceof GError)) throw error
    }
  },
}
