import { type Row, madeBy } from '../rows'

export const construction = (): Row[] => [
  [
    'PixbufAnimation',
    {
      reason: 'use its static newFromFile(), or a GdkPixbuf.PixbufSimpleAnim',
      noConstruct: true,
      requires: ['is_static_image', 'get_static_image', 'get_size', 'get_iter'],
    },
  ],
  madeBy("use an animation's getIter()", 'PixbufSimpleAnimIter'),
]
