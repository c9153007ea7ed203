/** Calls that wait for a library's threads, which may in turn be waiting for JavaScript. */
import type { Callable, Waits } from './callable'
import { correctionFor } from './corrections'
import { findEntry } from './repository'

/** The library whose threads the instances of a class work with, by its row or an ancestor's. */
export function threadsOf(name: string | undefined): string | undefined {
  const entry = name === undefined ? undefined : findEntry(name)
  if (name === undefined || entry?.kind !== 'class') return undefined
  return correctionFor(name)?.threads ?? threadsOf(entry.parent)
}

export function waitsOf({ id, kind, owner, args }: Callable): Waits | undefined {
  const row = correctionFor(id)?.waits
  if (row) {
    const timeout = args.findIndex(({ name, type }) => name === 'timeout' && type.kind === 'uint64')
    const { library, timedOut, inOrder } = row
    return { library, timedOut, inOrder, timeout: timeout < 0 ? undefined : timeout }
  }
  // Any method of such a class may take a lock that a thread holds while it calls back.
  const library = kind === 'vfunc' || kind === 'method' ? threadsOf(owner) : undefined
  return library === undefined ? undefined : { library, onlyInCallbacks: true }
}

/** Whether an AbortSignal can end the wait of a call's awaited form. */
export function canAbort({ id, waits }: Callable): boolean {
  const row = correctionFor(id)?.waits
  return (waits?.timeout ?? row?.timedForm ?? row?.endedBy) !== undefined
}
