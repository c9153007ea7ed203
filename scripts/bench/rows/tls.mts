// Both ends of a connection are in the one process, so a row times sending and receiving.
import { join } from 'node:path'
import { MIB } from '../make-file.mjs'
import { leakRow } from '../memory.mjs'
import { runToEnd } from '../processes.mjs'
import type { Context, Row } from '../row.mjs'
import { trialsOf } from '../trials.mjs'

const MESSAGE_SIZE = 100
const NEAR_C = [{ against: 'C', atMost: 1.5 }]

/** The paths of a self-signed certificate for localhost, and of its key. */
async function identity({ folder }: Context): Promise<string[]> {
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')]
  await runToEnd([
    ...['openssl', 'req', '-x509', '-nodes', '-days', '1', '-out', cert, '-keyout', key],
    ...['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256'],
    ...['-subj', '/CN=localhost', '-addext', 'subjectAltName=DNS:localhost'],
  ])
  return [cert, key]
}

function connections(protocol: string): Row {
  const title = `2,000 ${protocol.toUpperCase()} connections`
  return leakRow(protocol, title, 'tls/connections.mts', async (context) => ({
    args: [...(await identity(context)), MESSAGE_SIZE],
    count: context.scaled(2000),
    warmUp: context.scaled(1000),
    each: MESSAGE_SIZE,
  }))
}

export const tlsRows: Row[] = [
  {
    section: 'speed',
    name: 'tls-throughput',
    title: '1 MiB over TLS, of 512',
    targets: NEAR_C,
    runs: 5,
    prepare: async (context) =>
      trialsOf('tls', ['node-gio', 'C'], {
        name: 'throughput',
        args: [...(await identity(context)), MIB],
        count: context.scaled(512),
        each: MIB,
      }),
  },
  {
    section: 'speed',
    name: 'dtls-echo',
    title: 'DTLS echo round trip',
    targets: NEAR_C,
    runs: 11,
    prepare: async (context) =>
      trialsOf('tls', ['node-gio', 'C'], {
        name: 'echo',
        args: [...(await identity(context)), MESSAGE_SIZE],
        count: context.scaled(20_000),
        each: MESSAGE_SIZE,
      }),
  },
  connections('tls'),
  connections('dtls'),
]
