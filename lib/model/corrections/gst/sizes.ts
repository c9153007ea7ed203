import type { Row } from '../rows'
import { sizedBy } from '../sizes'

export const sizes = (): Row[] => [
  sizedBy('get_size', 'Buffer'),
  sizedBy('size', 'Memory'),
  sizedBy('calculate_size', 'BufferList'),
  sizedBy('get_buffer + get_buffer_list', 'Sample'),
]
