import type { Row } from '../rows'

export const secrets = (): Row[] => [
  ['PasswordEntryRow', { reason: 'it holds a password', secret: { property: 'text' } }],
]
