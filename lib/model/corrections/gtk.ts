import { type Row, comparesItems } from './rows'

export const gtk = (): Row[] => [
  comparesItems('CustomSorter.new CustomSorter.set_sort_func', 'sort_func', 'ListCompareFunc'),
]
