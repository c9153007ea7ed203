import { type Row, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [
  mayReturnNull(`PixbufAnimation.get_static_image PixbufAnimationIter.get_pixbuf
     PixbufFormat.get_description PixbufFormat.get_license PixbufFormat.get_name`),
]
