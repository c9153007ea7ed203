/** Reads the stack, for what only the names of Node's own functions can tell. */
import { runInNewContext } from 'node:vm'

/** It runs in a context of its own, since the program may have changed or frozen its `Error`. */
const READ_STACK = `
  Error.stackTraceLimit = Infinity
  Error.prepareStackTrace = (_, sites) =>
    sites.map((site) => site.getFileName() + ' ' + site.getFunctionName())
  ;() => new Error().stack`

let readStack: (() => string[]) | undefined

/** Whether a frame of the stack, written as its file and its function, matches. */
export function isCalledFrom(frame: RegExp): boolean {
  readStack ??= runInNewContext(READ_STACK) as () => string[]
  return readStack().some((each) => frame.test(each))
}
