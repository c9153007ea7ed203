/** See native/workarounds/save-streams.cc and staged-copy.cc. */
import { nativeExports } from './load-addon'
import { locate } from './wrappers'

/** All but the last find their stream in the exchange. */
interface Saves {
  isSave: () => boolean
  hasSaveFailed: () => boolean
  noteWrite: (...failure: [] | [thrown: unknown, byGio: boolean]) => void
  discard: () => boolean
  stageCopies: () => void
}

const native = nativeExports as Saves

function onStream<Args extends unknown[], Result>(
  call: (...args: Args) => Result,
): (stream: unknown, ...args: Args) => Result {
  return (stream, ...args) => {
    locate(stream)
    return call(...args)
  }
}

/** Whether it is a stream from `replace` that can still be taken back, or a filter over one. */
export const isSave = onStream(native.isSave)
/** Whether closing it would keep the old file. */
export const hasSaveFailed = onStream(native.hasSaveFailed)
/** Tells a save how a write of the program's ended: with nothing more, or with its failure. */
export const noteWrite = onStream(native.noteWrite)
/** It must be an output stream or an I/O stream. False if it is too busy. */
export const discardStream = onStream(native.discard)
/** From now on, a copy or move to a local file that fails leaves the target as it was. */
export const { stageCopies } = native
