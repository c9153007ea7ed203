import type { Row } from '../rows'
import { layout } from './layout'

export const graphene = (): Row[] => [...layout()]
