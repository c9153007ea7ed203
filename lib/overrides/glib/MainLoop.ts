/** GLib.MainLoop. The default context is always running here, so a loop on it only waits. */
import {
  addMembers,
  canBlock,
  holdProcess,
  makeFunction,
  memberFunction,
  requireMember,
  runLoopNow,
} from '../../runtime'
import { addressOfInstance } from '../../seam'

/** By address, since one loop may have several wrappers. */
const waiting = new Map<number, (() => void)[]>()

const run = memberFunction('GLib.MainLoop', 'run')
const quit = memberFunction('GLib.MainLoop', 'quit')
const isRunning = memberFunction('GLib.MainLoop', 'is_running')
// Its refusal of a wrong receiver is what run() and runAsync() throw, so it names only the type.
const getContext = makeFunction('getContext', () => ({
  ...requireMember('GLib.MainLoop', 'get_context'),
  label: 'GLib.MainLoop',
}))
const defaultContext = memberFunction('GLib.MainContext', 'default')
const isOnDefault = (loop: unknown): boolean =>
  addressOfInstance(getContext.call(loop)) === addressOfInstance(defaultContext())

async function runAsync(this: unknown): Promise<void> {
  if (!isOnDefault(this))
    throw new TypeError('GLib.MainLoop.runAsync: the loop must be on the default context')
  const address = addressOfInstance(this)
  const hold = holdProcess(this)
  await new Promise<void>((resolve) =>
    waiting.set(address, [...(waiting.get(address) ?? []), resolve]),
  )
  hold.close()
}

addMembers('GLib.MainLoop', {
  runAsync,
  run(): void {
    if (!isOnDefault(this)) run.call(this)
    else if (!canBlock()) void runAsync.call(this)
    else runLoopNow(requireMember('GLib.MainLoop', 'run'), this, [])
  },
  quit(): void {
    quit.call(this)
    const address = addressOfInstance(this)
    for (const resolve of waiting.get(address) ?? []) resolve()
    waiting.delete(address)
  },
  isRunning(): unknown {
    return isRunning.call(this) === true || waiting.has(addressOfInstance(this))
  },
})
