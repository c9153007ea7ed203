import { override } from '../../runtime'
import { WRITES } from './streams/saves'

override('Gio.DataOutputStream.put_{byte,int16,int32,int64,uint16,uint32,uint64,string}', WRITES)
