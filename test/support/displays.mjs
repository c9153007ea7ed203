// Screens for programs that show windows: Xvfb for X11, and headless weston for Wayland.
import { existsSync, watch } from 'node:fs'
import { join } from 'node:path'
import { startCommand } from './run-program.mjs'
import { temporaryFolder } from './temporary-folder.mjs'

const GTK = { GSK_RENDERER: 'cairo', GTK_A11Y: 'none', NO_AT_BRIDGE: '1', GDK_SCALE: '1' }

async function startXvfb() {
  const options = '-displayfd 1 -nolisten tcp -noreset -screen 0 640x400x24'
  const server = startCommand('Xvfb', options.split(' '))
  return { server, env: { DISPLAY: `:${await server.nextLine()}`, GDK_BACKEND: 'x11' } }
}

async function startWeston() {
  const folder = temporaryFolder()
  const socket = join(folder, 'wayland')
  const watcher = watch(folder)
  const listening = new Promise((resolve) => {
    watcher.on('change', () => existsSync(socket) && resolve())
  })
  // The kiosk shell starts no clients of its own.
  const options =
    '--backend=headless-backend.so --shell=kiosk-shell.so --socket=wayland --no-config'
  const server = startCommand('weston', [...options.split(' '), '--idle-time=0'], {
    env: { XDG_RUNTIME_DIR: folder },
  })
  const end = await Promise.race([listening, server.exited]).finally(() => watcher.close())
  if (end) throw new Error(`weston ended (${end.signal ?? end.code}) early:\n${end.stderr}`)
  return { server, env: { WAYLAND_DISPLAY: socket, GDK_BACKEND: 'wayland' } }
}

const SERVERS = { x11: startXvfb, wayland: startWeston }

/** The kinds of display that `useDisplay` takes. */
export const BACKENDS = Object.keys(SERVERS)

/**
 * Runs a display server around the tests of the current `describe`. While they run, the result's
 * `env` has the variables that send a program's windows there.
 */
export function useDisplay(backend) {
  const display = { env: undefined }
  let server
  before(async () => {
    const started = await SERVERS[backend]()
    server = started.server
    display.env = { ...GTK, ...started.env }
  })
  after(async () => {
    server?.kill()
    await server?.exited
  })
  return display
}
