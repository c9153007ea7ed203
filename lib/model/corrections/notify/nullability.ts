import { type Row, mayGiveNull } from '../rows'

export const nullability = (): Row[] => [
  mayGiveNull('get_server_info', 'ret_name ret_spec_version ret_vendor ret_version'),
]
