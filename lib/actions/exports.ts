/** An exported menu or action group keeps the process alive, like any exported object. */
import type { Gio } from '#namespaces'
import { memberFunction } from '../calls/function'
import { defineMembers, extend } from '../classes/extensions'
import { type Guard, guardOf } from '../loop/guard'
import { holdProcess } from '../loop/hold'
import { camelCase } from '../model/names'
import { connect, disconnectIfConnected } from '../objects/signals'

const OWNER = 'Gio.DBusConnection'

function holdWhileOpen(connection: Gio.DBusConnection): Guard {
  const hold = holdProcess(connection)
  const id = connect(connection, 'closed', () => {
    hold.close()
  })
  if (connection.isClosed()) hold.close()
  return guardOf(() => {
    disconnectIfConnected(connection, id)
    hold.close()
  })
}

function defineExport(prototype: object, kind: string): void {
  const start = memberFunction(OWNER, `export_${kind}`)
  const end = memberFunction(OWNER, `unexport_${kind}`)
  const holds = new WeakMap<object, Map<unknown, Guard>>()
  defineMembers<Gio.DBusConnection>(prototype, {
    [camelCase(`export_${kind}`)](path: unknown, exported: unknown): unknown {
      const id = start.call(this, path, exported)
      holds.set(this, (holds.get(this) ?? new Map<unknown, Guard>()).set(id, holdWhileOpen(this)))
      return id
    },
    [camelCase(`unexport_${kind}`)](id: unknown): void {
      end.call(this, id)
      holds.get(this)?.get(id)?.close()
      holds.get(this)?.delete(id)
    },
  })
}

extend(OWNER, ({ prototype }) => {
  defineExport(prototype, 'action_group')
  defineExport(prototype, 'menu_model')
})
