import type { Operations } from './measure.cjs'

/** Keeps that many operations in flight. */
export function inLanes(lanes: number, operation: () => Promise<number>): Operations {
  return async (count) => {
    let sum = 0
    async function lane(): Promise<void> {
      while (count-- > 0) {
        const result = await operation()
        sum += result
      }
    }
    await Promise.all(Array.from({ length: lanes }, lane))
    return sum
  }
}
