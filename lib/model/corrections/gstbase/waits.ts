import { waitsForStreaming } from '../gst/waits'
import type { Row } from '../rows'

export const waits = (): Row[] => [
  waitsForStreaming(
    'BaseSink.set_async_enabled BaseSrc.start_wait BaseSrc.start_complete CollectPads.stop',
  ),
]
