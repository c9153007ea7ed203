/** Checks that run before particular calls, where GLib itself would abort or say too little. */
import { Registry } from './registry'

/** Throws to refuse the call. It sees the arguments unchecked, and may replace them in the array. */
export type Check = (receiver: unknown, args: unknown[]) => void

const checks = new Registry<Check>()

/**
 * Adds a check to callables, by their ids in the model (`Gio.Settings.get_value`). For an async
 * operation, what it throws is the rejection. For a signal (`Gio.Settings::changed`), it runs before
 * each connection, with the detail as its argument. Call this while the module loads.
 */
export function beforeCall(ids: string[], check: Check): void {
  for (const id of ids) checks.add(id, check)
}

export function checksFor(id: string): Check[] {
  return checks.get(id)
}
