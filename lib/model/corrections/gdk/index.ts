import type { Row } from '../rows'
import { construction } from './construction'
import { mistakes } from './mistakes'
import { holds } from './holds'
import { nullability } from './nullability'
import { ownership } from './ownership'
import { sizes } from './sizes'

export const gdk = (): Row[] => [
  ...construction(),
  ...nullability(),
  ...mistakes(),
  ...holds(),
  ...ownership(),
  ...sizes(),
]
