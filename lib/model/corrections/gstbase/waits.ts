import { waitsForStreaming } from '../gst/waits'
import type { Row } from '../rows'

export const waits = (): Row[] => [
  waitsForStreaming('BaseSrc.start_wait BaseSrc.start_complete CollectPads.stop'),
]
