import { type Row, mayGiveNull, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [
  mayReturnNull('Reader.get_string_value'),
  mayGiveNull('Parser.has_assignment', 'variable_name'),
]
