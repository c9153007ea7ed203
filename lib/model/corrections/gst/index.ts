import type { Row } from '../rows'
import { ownership } from './ownership'
import { sizes } from './sizes'

export const gst = (): Row[] => [...ownership(), ...sizes()]
