import { override } from '../../runtime'
import { MAPS_FRAME } from './frames/planes'

override('GstVideo.video_frame_{map,map_id}', MAPS_FRAME)
