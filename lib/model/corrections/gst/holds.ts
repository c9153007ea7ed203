import type { Row } from '../rows'

const reason = 'a watch of a bus keeps the process running'

export const holds = (): Row[] => [
  ['Bus.add_watch', { reason, holdsSource: 'result' }],
  ['Bus.add_signal_watch Bus.add_signal_watch_full', { reason, hold: 'take' }],
  ['Bus.remove_signal_watch', { reason, hold: 'release' }],
]
