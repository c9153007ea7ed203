import { override } from '../../runtime'
import { OF_BUFFER, UNMAPS_INFO, mapsInfo } from './memory/mappings'

override('Gst.Buffer.{map,map_range}', mapsInfo(OF_BUFFER))
override('Gst.Buffer.unmap', UNMAPS_INFO)
