import type { Row } from '../rows'
import { sizedBy } from '../sizes'

export const sizes = (): Row[] => [
  sizedBy('get_size', 'Bytes Variant'),
  sizedBy('get_length', 'MappedFile'),
  sizedBy('allocated_len', 'String'),
]
