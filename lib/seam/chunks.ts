import { nativeExports } from './load-addon'

/** A Buffer with any bytes in it, whose memory is used again. See native/convert/chunk-pool.cc. */
export const { newChunk } = nativeExports as { newChunk: (size: number) => Buffer }
