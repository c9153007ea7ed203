/** `using` for Gio's objects that hold a descriptor. */
import type { Gio } from '#namespaces'
import { defineMembers, extend } from '../../../runtime/extend'

type Closable = Pick<Gio.InputStream, 'closeAsync' | 'isClosed'>

const CLOSE_ASYNC = ['Gio.InputStream', 'Gio.OutputStream', 'Gio.IOStream', 'Gio.FileEnumerator']

for (const name of CLOSE_ASYNC) {
  extend(name, ({ prototype }) => {
    defineMembers<Closable>(prototype, {
      async [Symbol.asyncDispose](): Promise<void> {
        // Some of them call it an error to be closed twice asynchronously.
        if (!this.isClosed()) await this.closeAsync()
      },
    })
  })
}

for (const name of [...CLOSE_ASYNC, 'Gio.Socket', 'Gio.SocketListener']) {
  extend(name, ({ prototype }) => {
    defineMembers<{ close(): unknown }>(prototype, {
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
