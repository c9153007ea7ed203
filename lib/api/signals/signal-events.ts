/** Signals as Promises and async iterators. */
import type { Emitter, SignalArguments, SignalName } from '#namespaces'
import { connect, disconnectIfConnected } from '../../runtime'
import { guardOf, readOptions } from '../../support'
import {
  EVENTS_OPTIONS,
  EmissionQueue,
  type SignalEvents,
  type SignalEventsOptions,
  WAIT_OPTIONS,
  type WaitOptions,
} from './emission-queue'

export type { SignalEvents, SignalEventsOptions, WaitOptions }

/**
 * Iterates over the emissions of a signal, each as the tuple of its handler's arguments. Waiting
 * for one keeps the process and the emitter alive.
 *
 * @example
 * for await (const [file, , event] of signalEvents(monitor, 'changed')) console.log(file, event)
 */
export function signalEvents<Table, Own, Name extends SignalName<Table & Own>>(
  emitter: Emitter<Table, Own>,
  name: Name,
  options: SignalEventsOptions = {},
): SignalEvents<SignalArguments<Table & Own, Name>> {
  options = readOptions(options, EVENTS_OPTIONS, 'signalEvents', { asFields: true })
  return new EmissionQueue<SignalArguments<Table & Own, Name>>(emitter, name, options, (push) => {
    const id = connect(emitter, name, (...args: SignalArguments<Table & Own, Name>) => push(args))
    return guardOf(() => disconnectIfConnected(emitter, id))
  })
}

/** Resolves with the arguments of a signal's next emission. Keeps the process and the emitter alive. */
export async function waitForSignal<Table, Own, Name extends SignalName<Table & Own>>(
  emitter: Emitter<Table, Own>,
  name: Name,
  options: WaitOptions = {},
): Promise<SignalArguments<Table & Own, Name>> {
  const { signal } = readOptions(options, WAIT_OPTIONS, 'waitForSignal', { asFields: true })
  const events = signalEvents(emitter, name, { signal, limit: 1, overflow: 'drop-oldest' })
  try {
    return (await events.next()).value as SignalArguments<Table & Own, Name>
  } finally {
    events.close()
  }
}
