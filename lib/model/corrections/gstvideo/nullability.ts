import { type Row, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [
  mayReturnNull('VideoAggregatorPad.get_current_buffer VideoAggregatorPad.get_prepared_frame'),
]
