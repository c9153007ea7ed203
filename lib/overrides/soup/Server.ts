import { converting, override } from '../../runtime'
import { ACCEPTS_STREAM } from './server/addresses'
import { holdUntilClosed } from './websockets/hold'

override(
  'Soup.Server.add_websocket_handler',
  converting(({ args }) => {
    const handler = args[3]
    if (typeof handler !== 'function') return
    args[3] = (...given: unknown[]): unknown => {
      holdUntilClosed(given[3])
      return Reflect.apply(handler, undefined, given)
    }
  }),
)

override('Soup.Server.accept_iostream', ACCEPTS_STREAM)
