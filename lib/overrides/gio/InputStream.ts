import { Gio } from '#namespaces'
import { addMembers, override } from '../../runtime'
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
