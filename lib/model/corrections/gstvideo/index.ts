import type { Row } from '../rows'
import { nullability } from './nullability'
import { ownership } from './ownership'

export const gstvideo = (): Row[] => [...nullability(), ...ownership()]
