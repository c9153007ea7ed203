/** Calls that wait for a library's threads, which may in turn be waiting for JavaScript. */
import type { Callable, Waits } from './callable'
import { correctionFor } from './corrections'
import { findEntry } from './repository'

/** The class, or the ancestor of it, whose row says that its instances work with threads. */
function threadedBase(name: string | undefined): string | undefined {
  if (name === undefined || correctionFor(name)?.threads) return name
  const entry = findEntry(name)
  return entry?.kind === 'class' ? threadedBase(entry.parent) : undefined
}

/** The library whose threads the instances of a class work with, if any. */
export function threadsOf(name: string | undefined): string | undefined {
  const base = threadedBase(name)
  return base === undefined ? undefined : correctionFor(base)?.threads
}

export function waitsOf({ id, kind, owner, namespace, args }: Callable): Waits | undefined {
  const row = correctionFor(id)?.waits
  if (row) {
    const timeout = args.findIndex(({ name, type }) => name === 'timeout' && type.kind === 'uint64')
    const { library, timedOut, inOrder } = row
    return { library, timedOut, inOrder, timeout: timeout < 0 ? undefined : timeout }
  }
  // Virtual methods, and the methods of the base classes that other namespaces build on such a
  // class, are what a subclass calls while a thread holds its locks.
  const base = kind === 'vfunc' || kind === 'method' ? threadedBase(owner) : undefined
  const library = threadsOf(base)
  if (!library || (kind === 'method' && base?.startsWith(`${namespace}.`))) return undefined
  return { library, onlyInCallbacks: true }
}

/** Whether an AbortSignal can end the wait of a call's awaited form. */
export function canAbort({ id, waits }: Callable): boolean {
  const row = correctionFor(id)?.waits
  return (waits?.timeout ?? row?.timedForm ?? row?.endedBy) !== undefined
}
