import type { Row } from '../rows'
import { sizedBy, storesBytes } from '../sizes'

export const sizes = (): Row[] => [
  sizedBy('length', 'MessageBody'),
  storesBytes(`MessageBody.append MessageBody.append_bytes Message.set_request_body_from_bytes
     Multipart.append_form_file Multipart.append_part`),
]
