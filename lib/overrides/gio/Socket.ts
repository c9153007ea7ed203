import { addMembers, override } from '../../runtime'
import { READS_UP_TO } from '../glib/memory/sizes'
import { addBatchMethods } from './sockets/batches'
import { CLOSES } from './streams/disposal'

addMembers('Gio.Socket', CLOSES)
addBatchMethods('Gio.Socket')
override('Gio.Socket.receive_bytes{,_from}', READS_UP_TO)
