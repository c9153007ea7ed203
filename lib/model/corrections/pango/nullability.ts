import { type Row, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [mayReturnNull('Context.get_language')]
