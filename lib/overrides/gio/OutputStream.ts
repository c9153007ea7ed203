import { addMembers, override } from '../../runtime'
import { CLOSES_OR_DISCARDS } from './streams/disposal'
import { ENDS_WRITING, WRITES } from './streams/saves'

addMembers('Gio.OutputStream', CLOSES_OR_DISCARDS)

override('Gio.OutputStream.write{,_all,_bytes,v,v_all}{,_async,_finish}', WRITES)
override('Gio.OutputStream.splice{,_async,_finish}', WRITES)
override('Gio.OutputStream.{flush,flush_async,flush_finish,close_async}', ENDS_WRITING)
