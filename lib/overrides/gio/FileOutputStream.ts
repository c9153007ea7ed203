import { addMembers } from '../../runtime'
import { discarding } from './streams/saves'

addMembers('Gio.FileOutputStream', discarding('FileOutputStream'))
