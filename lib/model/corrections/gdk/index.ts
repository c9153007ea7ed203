import type { Row } from '../rows'
import { mistakes } from './mistakes'
import { holds } from './holds'
import { ownership } from './ownership'
import { sizes } from './sizes'

export const gdk = (): Row[] => [...mistakes(), ...holds(), ...ownership(), ...sizes()]
