/** Runs a dbus-daemon that cannot outlive this process. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Socket } from 'node:net'
import { text } from 'node:stream/consumers'

/**
 * The shell waits for its input to end, which it does however this process ends. It then reaps the
 * daemon and ends its own process group, which has the services that the daemon started.
 */
const SUPERVISOR = `
dbus-daemon --nofork --nosyslog --config-file="$1/bus.conf" --print-address=3 &
exec 3>&-
read -r _
kill -KILL $! 2>/dev/null
wait
rm -rf -- "$1"
kill -KILL 0`

export interface Daemon {
  address: string
  stop(): Promise<void>
}

/** `folder` has the configuration, bus.conf. It is removed when the daemon stops. */
export async function startDaemon(folder: string): Promise<Daemon> {
  const supervisor = spawn('/bin/sh', ['-c', SUPERVISOR, 'node-gio-test-bus', folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
  })
  // First, since a child that could not be started has no streams.
  await once(supervisor, 'spawn')
  const [input, , errors, announcement] = supervisor.stdio as unknown as [
    Socket,
    null,
    Socket,
    Socket,
  ]
  const exited = once(supervisor, 'exit')
  const stop = async (): Promise<void> => {
    supervisor.ref()
    input.destroy()
    await exited
  }

  const address = (await text(announcement)).trim()
  if (address === '') {
    const [reason] = await Promise.all([text(errors), stop()])
    throw new Error(
      `startTestBus: dbus-daemon did not start; is its package (dbus-daemon or dbus) installed?\n${reason}`,
    )
  }
  errors.resume()
  for (const handle of [supervisor, input, errors]) handle.unref()
  return { address, stop }
}
