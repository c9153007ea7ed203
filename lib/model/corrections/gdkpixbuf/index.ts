import { type Row, sharesFinish } from '../rows'
import { ownership } from './ownership'
import { sizes } from './sizes'

export const gdkpixbuf = (): Row[] => [
  ...ownership(),
  ...sizes(),
  sharesFinish('Pixbuf.new_from_stream_at_scale_async', 'new_from_stream_finish'),
  sharesFinish('Pixbuf.save_to_streamv_async', 'save_to_stream_finish'),
]
