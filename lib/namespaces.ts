/** What `#namespaces` is at run time. Its types are generated. */
import { loadNamespace } from './load-namespace'

export const Gio: unknown = loadNamespace('Gio', '2.0')
export const GLib: unknown = loadNamespace('GLib', '2.0')
export const GObject: unknown = loadNamespace('GObject', '2.0')
