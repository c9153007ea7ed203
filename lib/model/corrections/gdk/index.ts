import type { Row } from '../rows'
import { holds } from './holds'
import { ownership } from './ownership'
import { sizes } from './sizes'

export const gdk = (): Row[] => [...holds(), ...ownership(), ...sizes()]
