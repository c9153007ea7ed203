import type { Row } from '../rows'
import { sizes } from './sizes'

export const gsk = (): Row[] => [...sizes()]
