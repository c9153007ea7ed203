/** Lets GLib's sources for Unix signals and `process.on` have the same signal. */
import { constants } from 'node:os'
import type { Override } from '../../../runtime'
import { addon, addressOfInstance } from '../../../seam'

const { SIGHUP, SIGINT, SIGTERM, SIGUSR1, SIGUSR2, SIGWINCH } = constants.signals
/** GLib refuses any other. */
const WATCHABLE = [SIGHUP, SIGINT, SIGTERM, SIGUSR1, SIGUSR2, SIGWINCH]

/** For a function that has a signal's number at `index`, and gives a new source or its id. */
export function sharesSignalAt(index: number): Override {
  return {
    around({ args, proceed }) {
      const signal = WATCHABLE.find((each) => each === args[index] || BigInt(each) === args[index])
      if (signal === undefined) return proceed()
      const source = proceed(() => addon.shareSignal(signal))
      if (typeof source === 'number') addon.followSignalSource(signal, source, 0)
      else addon.followSignalSource(signal, 0, addressOfInstance(source))
      return source
    },
  }
}
