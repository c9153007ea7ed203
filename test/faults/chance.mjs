// Seeded choices, and the aborts that they time. The seed fixes what is tried, but not how the
// threads interleave.
import { setImmediate, setTimeout } from 'node:timers/promises'

/** `FAULT_SEED` and `FAULT_ROUNDS` set these. */
export const seed = Number(process.env.FAULT_SEED ?? 1)
export const rounds = Number(process.env.FAULT_ROUNDS ?? 12)

/** A linear congruential generator, of which only the high bits are used. */
export function chanceOf(state) {
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  return { below, pick: (items) => items[below(items.length)] }
}

/** Keeps this thread busy while Gio's threads go on. */
export function block(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

const PAUSES = [
  () => {},
  (chance) => block(chance.below(300) / 1000),
  (chance) => block(chance.below(3000) / 1000),
  async (chance) => {
    for (let turns = chance.below(6); turns >= 0; turns--) await setImmediate()
  },
  (chance) => setTimeout(chance.below(4)),
]

/** Waits for no time, some microseconds, some turns of the loop or some milliseconds. */
export const pause = (chance) => chance.pick(PAUSES)(chance)

/**
 * Starts an operation with a signal, which aborts after a pause, now and then with a collection.
 * Gives `{ value }` or `{ error }`.
 */
export async function withAbort(chance, start) {
  const controller = new AbortController()
  const outcome = (async () => ({ value: await start(controller.signal) }))().catch((error) => ({
    error,
  }))
  await pause(chance)
  if (chance.below(100) === 0) globalThis.gc?.()
  controller.abort()
  return outcome
}
