/** Lets the children of GLib and those of `node:child_process` live in one process. */
import { Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { beforeConstruct } from '../../../runtime/extend'
import { makeBlocking, shareChildSignal } from '../../../seam/child-processes'

let isSignalSettled = false

function settleChildSignal(): void {
  if (isSignalSettled) return
  isSignalSettled = true
  const keepHandler = (): void => undefined
  process.on('SIGCHLD', keepHandler)
  if (!shareChildSignal()) process.off('SIGCHLD', keepHandler)
}

/** Node makes its pipes non-blocking, which few programs expect. libuv undoes it likewise. */
function prepareChild(flags?: unknown): void {
  settleChildSignal()
  const has = (mask: number): boolean => typeof flags === 'number' && (flags & mask) !== 0
  const { STDIN_INHERIT, STDOUT_PIPE, STDOUT_SILENCE, STDERR_PIPE, STDERR_SILENCE, STDERR_MERGE } =
    Gio.SubprocessFlags
  if (has(STDIN_INHERIT)) makeBlocking(0)
  if (!has(STDOUT_PIPE | STDOUT_SILENCE)) makeBlocking(1)
  if (!has(STDERR_PIPE | STDERR_SILENCE | STDERR_MERGE)) makeBlocking(2)
}

function checkCommand(argv: unknown, subject: string): void {
  if (argv == null || (Array.isArray(argv) && (argv.length === 0 || argv[0] === '')))
    throw new TypeError(`${subject} must begin with the program to run`)
}

beforeCall(['Gio.Subprocess.new'], (_, [argv, flags]) => {
  checkCommand(argv, 'Gio.Subprocess.new: argument "argv"')
  prepareChild(flags)
})

beforeConstruct('Gio.Subprocess', (properties) => {
  checkCommand(properties.get('argv'), 'new Gio.Subprocess: property "argv"')
  prepareChild(properties.get('flags'))
})

beforeCall(['Gio.SubprocessLauncher.spawnv'], (_, [argv]) => {
  checkCommand(argv, 'Gio.SubprocessLauncher.spawnv: argument "argv"')
  prepareChild()
})

beforeCall(['GLib.child_watch_add', 'GLib.child_watch_source_new'], settleChildSignal)

beforeCall(
  `GLib.spawn_async GLib.spawn_async_with_fds GLib.spawn_async_with_pipes GLib.spawn_sync
   GLib.spawn_async_with_pipes_and_fds GLib.spawn_command_line_async GLib.spawn_command_line_sync
   Gio.AppInfo.launch Gio.AppInfo.launch_uris Gio.AppInfo.launch_uris_async
   Gio.AppInfo.launch_default_for_uri Gio.AppInfo.launch_default_for_uri_async
   Gio.app_info_launch_default_for_uri Gio.app_info_launch_default_for_uri_async
   Gio.DesktopAppInfo.launch_action Gio.DesktopAppInfo.launch_uris_as_manager
   Gio.DesktopAppInfo.launch_uris_as_manager_with_fds`.split(/\s+/),
  () => {
    prepareChild()
  },
)
