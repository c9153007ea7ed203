import { override } from '../../runtime'
import { readsAddress } from './server/addresses'

override('Soup.ServerMessage.get_local_address', readsAddress())
override('Soup.ServerMessage.get_remote_{address,host}', readsAddress())
