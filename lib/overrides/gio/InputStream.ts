import { Gio } from '#namespaces'
import { addMembers, memberFunction, override } from '../../runtime'
import { READS_UP_TO } from '../glib/memory/sizes'
import { chunksOf } from './streams/chunk-reader'
import { CLOSES_EITHER_WAY } from './streams/disposal'

addMembers<Gio.InputStream>('Gio.InputStream', {
  ...CLOSES_EITHER_WAY,
  [Symbol.asyncIterator](): AsyncGenerator<Buffer, void> {
    return chunksOf(this)
  },
})

override('Gio.InputStream.read_bytes{,_async}', READS_UP_TO)

const skip = memberFunction('Gio.InputStream', 'skip')

// For no bytes, GLib passes itself a null buffer and logs a critical.
override('Gio.InputStream.read_bytes', {
  around({ receiver, args, proceed }) {
    if (args[0] !== 0 && args[0] !== 0n) return proceed()
    skip.apply(receiver, args)
    return Buffer.alloc(0)
  },
})
