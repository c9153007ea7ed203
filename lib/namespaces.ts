/** `node-gio/namespaces`, and what `#namespaces` is at run time. Its types are generated. */
export { Gio, GLib, GObject } from './bootstrap'
