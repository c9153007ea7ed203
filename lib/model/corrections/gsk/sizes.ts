import type { Row } from '../rows'
import { sizedBy } from '../sizes'

export const sizes = (): Row[] => [sizedBy('get_texture', 'TextureNode')]
