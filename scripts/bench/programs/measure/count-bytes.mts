import type { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'

export async function countBytes(readable: Readable): Promise<number> {
  let sum = 0
  await finished(
    readable.on('data', (chunk: Buffer) => (sum += chunk.length)),
    { writable: false },
  )
  return sum
}
