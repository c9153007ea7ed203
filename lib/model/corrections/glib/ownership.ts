import type { Row } from '../rows'

export const ownership = (): Row[] => [
  [
    'Regex.match Regex.match_all Regex.match_full Regex.match_all_full',
    { reason: 'the match info points into the string', keepsInputs: 'result' },
  ],
  ['Source.destroy', { reason: 'it only takes the source out of its context', misnamed: true }],
]
