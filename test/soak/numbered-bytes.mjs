// A stream of bytes in which each four tell their own place, so that a loss or a repeat shows.
import assert from 'node:assert/strict'

const NUMBERED = Buffer.from(Uint32Array.from({ length: 2 ** 17 }, (_, index) => index).buffer)

/** The start of the stream, of a size between one byte and 512 KiB. */
export const someBytes = (chance) =>
  NUMBERED.subarray(0, 1 + chance.below(chance.pick([100, 20_000, NUMBERED.length])))

/** Checks that `chunk` belongs at the offset `at`, and gives the offset after it. */
export function checkChunk(chunk, at) {
  const end = at + chunk.length
  assert.ok(NUMBERED.subarray(at, end).equals(chunk), `wrong bytes between ${at} and ${end}`)
  return end
}

/** Sends bytes to a Duplex that echoes them, and checks that each comes back once. */
export async function checkEcho(duplex, bytes) {
  let at = 0
  duplex.end(bytes)
  for await (const chunk of duplex) at = checkChunk(chunk, at)
  assert.equal(at, bytes.length, 'the size of the echo')
}
