import type { Row } from '../rows'
import { secrets } from './secrets'
import { mistakes } from './mistakes'
import { ownership } from './ownership'

export const adw = (): Row[] => [...secrets(), ...mistakes(), ...ownership()]
