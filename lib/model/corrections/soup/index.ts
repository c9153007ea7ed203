import { type Row, mayReturnNull } from '../rows'
import { holds } from './holds'
import { nullability } from './nullability'
import { ownership } from './ownership'
import { sizes } from './sizes'

export const soup = (): Row[] => [
  ...nullability(),
  ...ownership(),
  ...sizes(),
  ...holds(),
  mayReturnNull(`Cookie.get_domain Message.get_first_party Message.get_site_for_cookies
     Message.get_tls_ciphersuite_name`),
  ['Status', { reason: 'it names only the common values', open: true }],
]
