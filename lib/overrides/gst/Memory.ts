import { override } from '../../runtime'
import { OF_MEMORY, UNMAPS_INFO, mapsInfo } from './memory/mappings'

override('Gst.Memory.{map,make_mapped}', mapsInfo(OF_MEMORY))
override('Gst.Memory.unmap', UNMAPS_INFO)
