/** GDBus writes from a thread, so what is sent just before the process exits would be lost. */
import type { Gio } from '#namespaces'
import { GError } from '../../../runtime/errors/gerror'
import { Invocation } from './invocation'

const connections = new Set<Gio.DBusConnection>()

function flush(): void {
  Invocation.dismissCallers()
  for (const connection of connections) {
    try {
      connection.flushSync()
    } catch (error) {
      // The bus has gone, and with it everyone who could be told.
      if (!(error instanceof GError)) throw error
    }
  }
}

/** Calls the action once the application is registered, before `startup`. */
export function whenRegistered(app: Gio.Application, action: () => void): void {
  if (app.getIsRegistered()) action()
  else app.once('notify::is-registered', action)
}

/** Also keeps the connection open for callers that are answered after the application has ended. */
export function flushAtExit(app: Gio.Application): void {
  whenRegistered(app, () => {
    const connection = app.getDbusConnection()
    if (!connection) return
    if (connections.size === 0) process.on('exit', flush)
    connections.add(connection)
  })
}
