import { waitsForStreaming } from '../gst/waits'
import type { Row } from '../rows'

export const waits = (): Row[] => [
  waitsForStreaming('AppSink.pull_sample', { timedForm: 'try_pull_sample' }),
  waitsForStreaming('AppSink.pull_preroll', { timedForm: 'try_pull_preroll' }),
  waitsForStreaming('AppSink.try_pull_sample AppSink.try_pull_preroll'),
  waitsForStreaming(
    'AppSrc.push_buffer AppSrc.push_buffer_list AppSrc.push_sample AppSrc.end_of_stream',
    { inOrder: 'data' },
  ),
]
