import type { Row } from '../rows'
import { ownership } from './ownership'
import { waits } from './waits'

export const gstbase = (): Row[] => [...ownership(), ...waits()]
