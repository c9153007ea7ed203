/** `using` for Gio's objects that hold a descriptor. */
import type { Gio } from '#namespaces'
import { defineMembers, extend } from '../classes/extensions'

type Closable = Pick<Gio.InputStream, 'close' | 'closeAsync' | 'isClosed'>

for (const name of ['Gio.InputStream', 'Gio.OutputStream', 'Gio.IOStream', 'Gio.FileEnumerator']) {
  extend(name, ({ prototype }) => {
    defineMembers<Closable>(prototype, {
      async [Symbol.asyncDispose](): Promise<void> {
        // Some of them call it an error to be closed twice asynchronously.
        if (!this.isClosed()) await this.closeAsync()
      },
      [Symbol.dispose](): void {
        this.close()
      },
    })
  })
}

for (const name of ['Gio.Socket', 'Gio.SocketListener']) {
  extend(name, ({ prototype }) => {
    defineMembers<Gio.Socket | Gio.SocketListener>(prototype, {
      [Symbol.dispose](): void {
        this.close()
      },
    })
  })
}

extend('Gio.FileMonitor', ({ prototype }) => {
  defineMembers<Gio.FileMonitor>(prototype, {
    [Symbol.dispose](): void {
      this.cancel()
    },
  })
})
