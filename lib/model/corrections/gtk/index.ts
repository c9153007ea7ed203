import { type Row, comparesItems } from '../rows'
import { construction } from './construction'
import { nullability } from './nullability'
import { secrets } from './secrets'
import { mistakes } from './mistakes'
import { ownership } from './ownership'

export const gtk = (): Row[] => [
  ...construction(),
  ...nullability(),
  ...secrets(),
  ...mistakes(),
  ...ownership(),
  comparesItems('CustomSorter.new CustomSorter.set_sort_func', 'sort_func', 'ListCompareFunc'),
]
