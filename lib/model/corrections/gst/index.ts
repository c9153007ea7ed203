import type { Row } from '../rows'
import { construction } from './construction'
import { mistakes } from './mistakes'
import { holds } from './holds'
import { nullability } from './nullability'
import { ownership } from './ownership'
import { sizes } from './sizes'
import { waits } from './waits'

export const gst = (): Row[] => [
  ...construction(),
  ...nullability(),
  ...mistakes(),
  ...holds(),
  ...ownership(),
  ...sizes(),
  ...waits(),
]
