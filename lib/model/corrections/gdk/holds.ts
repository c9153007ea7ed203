import type { Row } from '../rows'

export const holds = (): Row[] => [
  [
    'threads_add_idle threads_add_timeout threads_add_timeout_seconds',
    { reason: 'a source added from JavaScript keeps the process alive', holdsSource: 'result' },
  ],
]
