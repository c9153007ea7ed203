import { type Row, mayGiveNull, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [
  mayReturnNull('Auth.get_authority Auth.get_realm AuthDomain.get_realm HSTSPolicy.get_expires'),
  mayGiveNull('MessageHeaders.get_content_disposition', 'disposition'),
]
