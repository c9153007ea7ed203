import { closeSync, openSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import type { Context } from './row.mjs'

export const MIB: number = 2 ** 20

/** Makes a file whose bytes are all 1, in the page cache. */
export function makeFile({ folder }: Context, size: number): string {
  const path = join(folder, `${size}.bin`)
  const block = Buffer.alloc(Math.min(size, MIB), 1)
  const descriptor = openSync(path, 'w')
  for (let done = 0; done < size;)
    done += writeSync(descriptor, block, 0, Math.min(block.length, size - done))
  closeSync(descriptor)
  return path
}
