import { afterSuccess, override } from '../../runtime'
import { holdUntilClosed } from './websockets/hold'

override('Soup.WebsocketConnection.new', afterSuccess(holdUntilClosed))
