import { addMembers, override } from '../../runtime'
import { revoke } from '../../seam'
import { sourceOf } from '../gst/memory/mappings'
import { MAPS_FRAME, bytesOfPlanes, planesOf } from './frames/planes'

override('GstVideo.VideoFrame.{map,map_id}', MAPS_FRAME)

override<object>('GstVideo.VideoFrame.unmap', {
  check(frame, _, label) {
    if (sourceOf(frame) === undefined)
      throw new TypeError(`${label}: this must be what map() gave, and must not have been unmapped`)
  },
  around: ({ receiver }) => revoke(receiver),
})

addMembers<object>('GstVideo.VideoFrame', {
  get data(): readonly Buffer[] {
    return bytesOfPlanes(this)
  },
  get map(): object[] {
    return [...planesOf(this).infos]
  },
  [Symbol.dispose](): void {
    if (sourceOf(this) !== undefined) revoke(this)
  },
})
