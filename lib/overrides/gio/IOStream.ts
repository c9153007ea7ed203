import { addMembers } from '../../runtime'
import { CLOSES_EITHER_WAY } from './streams/disposal'

addMembers('Gio.IOStream', CLOSES_EITHER_WAY)
