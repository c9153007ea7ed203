import type { Row } from '../rows'
import { holds } from './holds'
import { ownership } from './ownership'
import { sizes } from './sizes'
import { waits } from './waits'

export const gst = (): Row[] => [...holds(), ...ownership(), ...sizes(), ...waits()]
