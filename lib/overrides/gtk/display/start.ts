/** GTK's initialisation, which in C ends the process if there is no display. */
import { describeFunction } from '../../../model/describe'
import { memberFunction, namespaceFunction } from '../../../runtime'

const initCheck = namespaceFunction('Gtk.init_check')
const defaultDisplay = memberFunction('Gdk.Display', 'get_default')

/** GTK 4 reports success at the second attempt, though the first has failed. */
export function requireDisplay(label: string): void {
  if (defaultDisplay() !== null) return
  throw new Error(
    `${label}: GTK cannot be initialised, since no display could be opened; set DISPLAY or WAYLAND_DISPLAY`,
  )
}

export function startGtk(label: string): void {
  if (describeFunction('Gtk.init_check')?.inputs.length) initCheck([])
  else initCheck()
  requireDisplay(label)
}

/** Does what an `init` does, with the `init_check` beside it, and gives the arguments that are left. */
export function initChecked(namespace: string, args: unknown[], label: string): unknown {
  const result = namespaceFunction(`${namespace}.init_check`)(...args)
  requireDisplay(label)
  return Array.isArray(result) ? result[1] : undefined
}
