import { GLib, type Gio } from '#namespaces'
import { holdProcess } from '../../runtime'
import { whenReady } from '../../seam'
import { type Guard, closeAll, guardOf, onAbort } from '../../support'

type Pollable = Gio.InputStream | Gio.OutputStream

/** Calls back once, when the stream is ready, unless closed before. It does not hold the process. */
export function watch(stream: Pollable, callback: () => void): Guard {
  let pending = true
  const source = whenReady(stream, () => {
    pending = false
    callback()
  })
  return guardOf(() => {
    if (pending) GLib.sourceRemove(source)
  })
}

/** Waits until the stream is ready, or rejects with the signal's reason. */
export async function ready(stream: Pollable, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted()
  const guards = [holdProcess()]
  await new Promise<void>((resolve) => {
    guards.push(
      watch(stream, resolve),
      onAbort(signal, () => resolve()),
    )
  })
  closeAll(guards)
  signal.throwIfAborted()
}
