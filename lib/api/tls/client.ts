import type { Protocol } from '../../overrides/gio/sockets/tls-backend'
import type { OptionReader } from '../../support'
import { hostOption } from './addresses'
import { Attempt, DEFAULT_TIMEOUT } from './attempt'
import { Security } from './security'

export interface Call {
  host: string
  port: number
  security: Security
  attempt: Attempt
}

/** Reads a client's options, and runs the steps to its connection within their time limit. */
export function dial<T>(
  protocol: Protocol,
  options: OptionReader,
  steps: (call: Call) => Promise<T>,
): Promise<T> {
  const host = hostOption(options, 'host') ?? 'localhost'
  const port = options.integer('port', undefined, 1, 65535)
  const name = hostOption(options, 'servername') ?? host
  const security = new Security(protocol, options, { name, port })
  const attempt = new Attempt()
  return attempt.run(options.integer('timeout', DEFAULT_TIMEOUT, 0), options.signal(), () =>
    steps({ host, port, security, attempt }),
  )
}
