import { addMembers } from '../../runtime'
import { discarding } from './streams/saves'

addMembers('Gio.FileIOStream', discarding('FileIOStream'))
