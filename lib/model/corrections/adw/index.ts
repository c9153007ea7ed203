import type { Row } from '../rows'
import { construction } from './construction'
import { nullability } from './nullability'
import { secrets } from './secrets'
import { mistakes } from './mistakes'
import { ownership } from './ownership'

export const adw = (): Row[] => [
  ...ownership(),
  ...construction(),
  ...nullability(),
  ...secrets(),
  ...mistakes(),
]
