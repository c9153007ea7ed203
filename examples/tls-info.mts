// Prints what a TLS or DTLS server agrees to, and its certificates.
// Usage: tsx examples/tls-info.mts [--dtls] [--ca FILE] [--alpn NAME]... HOST [PORT]
import { readFile } from 'node:fs/promises'
import { parseArgs } from 'node:util'
import * as dtls from 'node-gio/dtls'
import * as tls from 'node-gio/tls'

function print(info: tls.ConnectionInfo): void {
  console.log(`Version:       ${info.version}`)
  console.log(`Cipher suite:  ${info.cipherSuite}`)
  console.log(`Key exchange:  ${info.keyExchange}`)
  console.log(`Cipher:        ${info.cipher}, ${String(info.keySize)} bits`)
  console.log(`MAC:           ${info.mac}`)
  console.log(`ALPN:          ${info.alpn ?? 'none'}`)
  for (const certificate of info.peerCertificates) {
    console.log(`Certificate:   ${certificate.getSubjectName() ?? 'no name'}`)
    console.log(`  issued by    ${certificate.getIssuerName() ?? 'no name'}`)
    console.log(`  valid until  ${certificate.getNotValidAfter()?.formatIso8601() ?? 'unknown'}`)
  }
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      dtls: { type: 'boolean' },
      ca: { type: 'string' },
      alpn: { type: 'string', multiple: true },
    },
  })
  const [host, port = '443'] = positionals
  if (!host) throw new Error('Usage: tls-info [--dtls] [--ca FILE] [--alpn NAME]... HOST [PORT]')
  await using connection = await (values.dtls ? dtls : tls).connect({
    host,
    port: Number(port),
    ca: values.ca === undefined ? undefined : await readFile(values.ca),
    ALPNProtocols: values.alpn,
  })
  print(connection.info)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
