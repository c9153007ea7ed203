import type { Row } from '../rows'
import { waits } from './waits'

export const gstapp = (): Row[] => [...waits()]
