import { type Row, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [mayReturnNull('CairoNode.get_surface')]
