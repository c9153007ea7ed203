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
    // Some of them call it an error to be closed twice asynchronously.
    if (!this.isClosed()) await this.closeAsync()
  },
}
