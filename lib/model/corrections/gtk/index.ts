import { type Row, comparesItems } from '../rows'
import { ownership } from './ownership'

export const gtk = (): Row[] => [
  ...ownership(),
  comparesItems('CustomSorter.new CustomSorter.set_sort_func', 'sort_func', 'ListCompareFunc'),
]
