import type { Row } from '../rows'
import { secrets } from './secrets'
import { mistakes } from './mistakes'

export const adw = (): Row[] => [...secrets(), ...mistakes()]
