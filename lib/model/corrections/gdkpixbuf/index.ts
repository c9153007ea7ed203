import { type Row, sharesFinish } from '../rows'
import { construction } from './construction'
import { nullability } from './nullability'
import { ownership } from './ownership'
import { sizes } from './sizes'

export const gdkpixbuf = (): Row[] => [
  ...construction(),
  ...nullability(),
  ...ownership(),
  ...sizes(),
  sharesFinish('Pixbuf.new_from_stream_at_scale_async', 'new_from_stream_finish'),
  sharesFinish('Pixbuf.save_to_streamv_async', 'save_to_stream_finish'),
]
