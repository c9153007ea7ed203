import type { Row } from '../rows'
import { construction } from './construction'
import { nullability } from './nullability'

export const gsk = (): Row[] => [...construction(), ...nullability()]
