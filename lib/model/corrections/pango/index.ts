import type { Row } from '../rows'
import { ownership } from './ownership'

export const pango = (): Row[] => [...ownership()]
