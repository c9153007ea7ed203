import type { Row } from '../rows'
import { ownership } from './ownership'

export const gst = (): Row[] => [...ownership()]
