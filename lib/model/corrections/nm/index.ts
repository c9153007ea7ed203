import type { Row } from '../rows'
import { construction } from './construction'
import { values } from './values'
import { ownership } from './ownership'

export const nm = (): Row[] => [...construction(), ...values(), ...ownership()]
