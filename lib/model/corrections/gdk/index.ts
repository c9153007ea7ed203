import type { Row } from '../rows'
import { ownership } from './ownership'

export const gdk = (): Row[] => [...ownership()]
