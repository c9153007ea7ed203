import type { Row } from '../rows'
import { ownership } from './ownership'

export const json = (): Row[] => [...ownership()]
