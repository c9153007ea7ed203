import type { Row } from '../rows'
import { nullability } from './nullability'

export const notify = (): Row[] => [...nullability()]
