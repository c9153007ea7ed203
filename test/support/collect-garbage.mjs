import { setImmediate, setTimeout } from 'node:timers/promises'

/** Collects garbage, with turns of the loop in between, since native finalizers run from it. */
export async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await setImmediate()
    globalThis.gc()
  }
  await setTimeout(0)
}

/** Collects garbage until the predicate holds, and rejects if it never does. */
export async function collectUntil(predicate, rounds = 50) {
  for (let round = 0; round < rounds; round++) {
    await collectGarbage()
    if (await predicate()) return
  }
  throw new Error(`still false after ${rounds} rounds of garbage collection: ${predicate}`)
}
