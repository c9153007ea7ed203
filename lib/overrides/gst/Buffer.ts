import { memberFunction, override } from '../../runtime'
import { OF_BUFFER, UNMAPS_INFO, mapsInfo } from './memory/mappings'

override('Gst.Buffer.{map,map_range}', mapsInfo(OF_BUFFER))
override('Gst.Buffer.unmap', UNMAPS_INFO)

const newBuffer = memberFunction('Gst.Buffer', 'new')

// GStreamer makes no memory for no bytes, and then uses it.
override('Gst.Buffer.{new_memdup,new_wrapped}', {
  around({ args: [data], proceed }) {
    const isBytes = typeof data === 'string' || data instanceof Uint8Array || Array.isArray(data)
    return isBytes && data.length === 0 ? newBuffer() : proceed()
  },
})
