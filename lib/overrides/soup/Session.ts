import { afterSuccess, override } from '../../runtime'
import { holdUntilClosed } from './websockets/hold'

override('Soup.Session.websocket_connect_finish', afterSuccess(holdUntilClosed))

override('Soup.Session.websocket_connect_async', {
  around({ proceed }) {
    const result = proceed()
    return result instanceof Promise ? result.then(holdUntilClosed) : result
  },
})
