import type { Row } from '../rows'

const reason = 'a listening server keeps the process running'

export const holds = (): Row[] => [
  ['DBusServer.start', { reason, hold: 'take' }],
  ['DBusServer.stop', { reason, hold: 'release-all' }],
]
