/**
 * The guards and additions that an import does not load. test/features.test.mjs holds that each
 * feature's prefixes cover all that it attaches to.
 */
/* eslint-disable @typescript-eslint/no-require-imports -- import() would be too late */
// First, since the features use the namespaces.
import { Gio } from '#namespaces'
import { type Feature, loadFeaturesFor, loadOnDemand } from './calls/registry'
import type * as Holds from './dbus/gio/holds'
import { inheritStandardStreams } from './seam/child-processes'

function feature(load: () => unknown, prefixes: string): Feature {
  return { load, prefixes: prefixes.split(/\s+/) }
}

export const FEATURES: Feature[] = [
  feature(
    () => require('./objects/initable'),
    'Gio.CharsetConverter Gio.InetAddressMask Gio.Subprocess',
  ),
  feature(() => require('./variants'), 'GLib.Variant GLib.variant_'),
  feature(
    () => require('./application'),
    'Gio.Application Gtk.Application Adw.Application Gio.Notification Gio.SimpleAction::',
  ),
  feature(
    () => require('./actions'),
    'Gio.Action Gio.PropertyAction Gio.RemoteActionGroup Gio.SimpleAction Gio.DBusActionGroup',
  ),
  feature(() => require('./dbus/gio'), 'Gio.DBus Gio.bus'),
  feature(
    () => require('./launching'),
    `GLib.child_watch_ GLib.spawn_ Gio.AppInfo Gio.AppLaunchContext Gio.DesktopAppInfo
     Gio.Subprocess Gio.app_info_`,
  ),
  feature(() => require('./settings'), 'Gio.Settings'),
  feature(() => require('./sockets'), 'Gio.DatagramBased Gio.Dtls Gio.Pollable Gio.Socket Gio.Tls'),
  feature(
    () => require('./streams'),
    `Gio.FileEnumerator Gio.FileMonitor Gio.IOStream Gio.InputStream Gio.ListModel
     Gio.OutputStream Gio.Socket Gio.Subprocess`,
  ),
  feature(() => require('./menus'), 'Gio.Menu Gio.DBusMenuModel'),
]

loadOnDemand(FEATURES)
// A feature must not replace these when it loads: the program may have put its own there by then.
for (const name of ['busOwnName', 'busOwnNameOnConnection', 'busUnownName'] as const) {
  Object.assign(Gio, {
    [name](...args: unknown[]): unknown {
      loadFeaturesFor(`Gio.${name}`)
      return (require('./dbus/gio/holds') as typeof Holds).nameFunctions[name](...args)
    },
  })
}
// At once, since any library may start a child.
inheritStandardStreams()
