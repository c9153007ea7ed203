import { type Row, endsLoans } from '../rows'

export const ownership = (): Row[] => [
  endsLoans('Object.remove_member'),
  ['Node.set_parent', { reason: 'the node points to its parent', keepsInputs: 'receiver' }],
]
