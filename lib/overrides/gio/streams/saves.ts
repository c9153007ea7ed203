/** What a stream from `replace` needs to know of the program's calls, so as to keep the old file. */
import { Gio } from '#namespaces'
import { GError, type Override } from '../../../runtime'
import { discardStream, isSave, noteWrite } from '../../../seam'
import { wrongType } from '../../../support'

/** It also sees the failures that never reach the file: an abort, a wrong argument, a bad source. */
function noting(succeeded: (stream: unknown) => void): Override {
  return {
    around({ receiver, args, proceed }) {
      if (!isSave(receiver)) return proceed()
      const fail = (error: unknown): never => {
        noteWrite(receiver, error, error instanceof GError)
        throw error
      }
      const succeed = (result: unknown): unknown => {
        succeeded(receiver)
        return result
      }
      // With a callback, it is the finish function that tells the outcome.
      const hasCallback = typeof args.at(-1) === 'function'
      try {
        const result = proceed()
        if (result instanceof Promise) return result.then(succeed, fail)
        return hasCallback ? result : succeed(result)
      } catch (error) {
        return fail(error)
      }
    },
  }
}

/** A success makes up for an earlier abort. */
export const WRITES = noting(noteWrite)
/** A flush or a close, whose success does not. */
export const ENDS_WRITING = noting(() => undefined)

/** The `discard` method of a type. */
export function discarding(name: 'FileOutputStream' | 'FileIOStream'): object {
  const label = `Gio.${name}.discard`
  return {
    discard(): void {
      if (!(this instanceof Gio[name])) throw wrongType(`${label}: this`, `a Gio.${name}`, this)
      if (discardStream(this)) return
      const message = `${label}: the stream has a pending operation; await that first`
      throw new GError(Gio.IOErrorEnum, Gio.IOErrorEnum.PENDING, message)
    },
  }
}
