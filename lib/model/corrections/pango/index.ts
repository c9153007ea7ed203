import type { Row } from '../rows'
import { construction } from './construction'
import { nullability } from './nullability'
import { ownership } from './ownership'

export const pango = (): Row[] => [...construction(), ...nullability(), ...ownership()]
