import type { Row } from '../rows'
import { sizedBy, storesBytes } from '../sizes'

export const sizes = (): Row[] => [
  sizedBy('get_buffer_size', 'BufferedInputStream BufferedOutputStream'),
  sizedBy('get_size', 'MemoryOutputStream'),
  sizedBy('get_body', 'DBusMessage'),
  // The windows and tables of zlib, at its default settings.
  sizedBy('268000', 'ZlibCompressor'),
  sizedBy('40000', 'ZlibDecompressor'),
  storesBytes(`MemoryInputStream.new_from_bytes MemoryInputStream.new_from_data
     MemoryInputStream.add_bytes MemoryInputStream.add_data BytesIcon.new Resource.new_from_data`),
]
