import { type Row, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [
  mayReturnNull('IOChannel.get_encoding KeyFile.get_comment'),
]
