import { type Row, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [
  mayReturnNull(`Image.get_image_description Object.get_accessible_id Object.get_description
     Object.get_name Object.get_parent Object.peek_parent Table.get_summary`),
]
