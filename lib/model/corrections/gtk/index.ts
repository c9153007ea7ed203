import { type Row, comparesItems } from '../rows'
import { secrets } from './secrets'
import { mistakes } from './mistakes'
import { ownership } from './ownership'

export const gtk = (): Row[] => [
  ...secrets(),
  ...mistakes(),
  ...ownership(),
  comparesItems('CustomSorter.new CustomSorter.set_sort_func', 'sort_func', 'ListCompareFunc'),
]
