/** Sends an error to `uncaughtException` once the C code that is running has returned. */
export function reportUncaught(error: unknown): void {
  process.nextTick(() => {
    throw error
  })
}
