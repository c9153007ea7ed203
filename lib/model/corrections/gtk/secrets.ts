import type { Row } from '../rows'

export const secrets = (): Row[] => [
  [
    'Entry Text',
    { reason: 'it may hold a password', secret: { property: 'text', unless: 'visibility' } },
  ],
  ['PasswordEntry', { reason: 'it holds a password', secret: { property: 'text' } }],
  [
    'EntryBuffer',
    { reason: 'it does not know whether its entry shows it', secret: { property: 'text' } },
  ],
]
