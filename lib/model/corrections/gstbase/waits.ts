import { waitsForStreaming, worksWithStreaming } from '../gst/waits'
import type { Row } from '../rows'

export const waits = (): Row[] => [
  worksWithStreaming('CollectPads'),
  waitsForStreaming(
    'BaseSink.set_async_enabled BaseSrc.start_wait BaseSrc.start_complete CollectPads.stop',
  ),
]
