// Sends each line of its input to a DTLS server, and prints the answers.
// Usage: tsx examples/dtls-echo-client.mts HOST PORT [CA_FILE]
import { readFile } from 'node:fs/promises'
import { createInterface } from 'node:readline'
import { connect } from 'node-gio/dtls'

const PATIENCE_MS = 5000

const [host, port, caFile] = process.argv.slice(2)
if (!host || !port) {
  console.error('Usage: dtls-echo-client HOST PORT [CA_FILE]')
  process.exit(2)
}

try {
  const ca = caFile === undefined ? undefined : await readFile(caFile)
  await using connection = await connect({ host, port: Number(port), ca })
  for await (const line of createInterface({ input: process.stdin })) {
    if (line === '') continue
    await connection.send(line)
    // DTLS does not repeat a lost message, so the answer may never come.
    const signal = AbortSignal.timeout(PATIENCE_MS)
    const answer = await connection.receive({ signal }).catch((error: unknown) => {
      if (!signal.aborted) throw error
      return '(no answer)'
    })
    if (answer === null) throw new Error('The server closed the connection')
    console.log(answer.toString())
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
}
