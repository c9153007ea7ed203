import { type Row, madeBy } from '../rows'

export const ownership = (): Row[] => [
  ['Pixbuf.new_from_data', { reason: 'the pixbuf keeps the bytes', keepsInputs: 'result' }],
  [
    'Pixbuf.new_from_inline',
    {
      reason: 'unless it copies the pixels, the pixbuf keeps the bytes',
      args: { copy_pixels: { replaces: new Map([[false, true]]) } },
    },
  ],
  ['Pixbuf.get_pixels', { reason: 'the pixels are there to be changed', viewsReceiver: true }],
  madeBy('use Pixbuf.getFormats()', 'PixbufFormat'),
]
