import type { Row } from '../rows'
import { sizedBy, storesBytes } from '../sizes'

export const sizes = (): Row[] => [
  sizedBy('get_byte_length', 'Pixbuf'),
  storesBytes('PixbufLoader.write PixbufLoader.write_bytes'),
]
