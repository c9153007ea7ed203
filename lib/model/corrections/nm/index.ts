import type { Row } from '../rows'
import { values } from './values'
import { ownership } from './ownership'

export const nm = (): Row[] => [...values(), ...ownership()]
