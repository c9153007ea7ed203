/** `using` for Gio's objects that hold a descriptor. */
import { Gio } from '#namespaces'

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
