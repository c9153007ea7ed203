import { addMembers, override } from '../../runtime'
import { CLOSES_OR_DISCARDS } from './streams/disposal'
import { ENDS_WRITING } from './streams/saves'

addMembers('Gio.IOStream', CLOSES_OR_DISCARDS)

override('Gio.IOStream.close_async', ENDS_WRITING)
