import type { Row } from '../rows'
import { mistakes } from './mistakes'
import { holds } from './holds'
import { ownership } from './ownership'
import { sizes } from './sizes'
import { waits } from './waits'

export const gst = (): Row[] => [...mistakes(), ...holds(), ...ownership(), ...sizes(), ...waits()]
