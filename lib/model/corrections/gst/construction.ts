import { type Row, madeBy } from '../rows'

export const construction = (): Row[] => [madeBy('use Gst.PadTemplate.new()', 'StaticPadTemplate')]
