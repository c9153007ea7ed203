import type { Row } from '../rows'

const reason = 'a listening server keeps the process running'

export const holds = (): Row[] => [
  [
    'Server.listen Server.listen_all Server.listen_local Server.listen_socket',
    { reason, hold: 'take' },
  ],
  ['Server.disconnect', { reason, hold: 'release-all' }],
]
