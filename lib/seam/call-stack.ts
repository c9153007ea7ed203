/** Reads the stack, for what only the names of Node's own functions can tell. */
import { runInNewContext } from 'node:vm'

/** It runs in a context of its own, since the program may have changed or frozen its `Error`. */
const READ_STACK = `
  Error.stackTraceLimit = Infinity
  Error.prepareStackTrace = (_, sites) =>
    sites.map((site) => site.getFileName() + ' ' + site.getFunctionName())
  ;() => new Error().stack`

let readStack: (() => string[]) | undefined

/** Whether the stack matches. Each frame is a line with its file and its function. */
export function isCalledFrom(frames: RegExp): boolean {
  readStack ??= runInNewContext(READ_STACK) as () => string[]
  return frames.test(readStack().join('\n'))
}

/** Whether a listener of `uncaughtException` is running. */
export function isHandlingUncaught(): boolean {
  return isCalledFrom(/emit\nnode:internal\/process\/execution /)
}
