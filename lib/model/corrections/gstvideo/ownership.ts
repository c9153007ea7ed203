import { type Row, immortal, madeBy, refuse } from '../rows'

/** GST_VIDEO_FRAME_MAP_FLAG_NO_REF */
const NO_REF = 1 << 16

export const ownership = (): Row[] => [
  [
    'VideoFrame.map VideoFrame.map_id video_frame_map video_frame_map_id',
    { reason: 'the frame must hold its buffer', args: { flags: { ignoredFlags: NO_REF } } },
  ],
  ['VideoFrame VideoFormatInfo', { reason: 'C trusts its fields', readOnly: true }],
  ['VideoInfo', { reason: 'it ends in an anonymous union', trueSize: 152 }],
  madeBy('use GstVideo.VideoFrame.map()', 'VideoFrame'),
  immortal('VideoFormatInfo VideoColorPrimariesInfo'),
  refuse('use GstVideo.VideoFrame.map', 'VideoMeta.map VideoMeta.unmap'),
  refuse(
    'the frame is unmapped without notice; map getCurrentBuffer()',
    'VideoAggregatorPad.get_prepared_frame',
  ),
  refuse('it uses an array whose size cannot be checked', 'VideoVBIParser.add_line'),
]
