import { type Row, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [mayReturnNull('Value.dup_string Value.get_string')]
