import { connect, holdProcess } from '../../../runtime'

const STATE_CLOSED = 3

/** Keeps the process running, and the websocket and its handlers alive, until it has closed. */
export function holdUntilClosed<Websocket>(websocket: Websocket): Websocket {
  const connection = websocket as { getState(): number }
  if (connection.getState() === STATE_CLOSED) return websocket
  const hold = holdProcess(connection)
  connect(connection, 'closed', () => hold.close(), { once: true })
  return websocket
}
