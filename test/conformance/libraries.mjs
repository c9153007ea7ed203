// The supported set. A process can have one version of GTK, so each library gets a process of its own.
import { execFileSync } from 'node:child_process'
import { loadNamespace } from 'node-gio'
import { source } from '../support/sources.mjs'

const { installedNamespaces, splitNamespaceId } = source('model/repository')

const gtk3 = () => loadNamespace('Gtk', '3.0').init(null)
const gtk4 = () => loadNamespace('Gtk', '4.0').init()
const gst = () => loadNamespace('Gst', '1.0').init(null)

/** Each library, with its pkg-config module and what a program calls before it uses it. */
const SET = {
  'GLib-2.0': { module: 'glib-2.0' },
  'GObject-2.0': { module: 'gobject-2.0' },
  'Gio-2.0': { module: 'gio-2.0' },
  'GioUnix-2.0': { module: 'gio-unix-2.0' },
  'Gtk-3.0': { module: 'gtk+-3.0', init: gtk3 },
  'Gdk-3.0': { module: 'gdk-3.0', init: gtk3 },
  'Gtk-4.0': { module: 'gtk4', init: gtk4 },
  'Gdk-4.0': { module: 'gtk4', init: gtk4 },
  'Gsk-4.0': { module: 'gtk4', init: gtk4 },
  'Graphene-1.0': { module: 'graphene-1.0' },
  'Pango-1.0': { module: 'pango' },
  'Adw-1': { module: 'libadwaita-1', init: () => loadNamespace('Adw', '1').init() },
  'GdkPixbuf-2.0': { module: 'gdk-pixbuf-2.0' },
  'Soup-3.0': { module: 'libsoup-3.0' },
  'Gst-1.0': { module: 'gstreamer-1.0', init: gst },
  'GstBase-1.0': { module: 'gstreamer-base-1.0', init: gst },
  'GstApp-1.0': { module: 'gstreamer-app-1.0', init: gst },
  'GstVideo-1.0': { module: 'gstreamer-video-1.0', init: gst },
  'Secret-1': { module: 'libsecret-1' },
  'Json-1.0': { module: 'json-glib-1.0' },
  'NM-1.0': { module: 'libnm' },
  'Notify-0.7': { module: 'libnotify', init: () => loadNamespace('Notify', '0.7').init('sweep') },
}

/** Before GLib 2.80, the types of GioUnix are in Gio. Any other library that is missing is an error. */
export const LIBRARIES = Object.keys(SET).filter(
  (id) => id !== 'GioUnix-2.0' || installedNamespaces().includes(id),
)

/** Loads and initialises `Gtk-4.0`, and gives `Gtk`. */
export function openLibrary(id) {
  const [namespace, version] = splitNamespaceId(id)
  SET[id].init?.()
  loadNamespace(namespace, version)
  return namespace
}

/** The installed release of a library, as `4.8.3`. */
export function releaseOf(id) {
  return execFileSync('pkg-config', ['--modversion', SET[id].module], { encoding: 'utf8' }).trim()
}
