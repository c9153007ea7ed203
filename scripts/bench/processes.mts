import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import type { Context } from './row.mjs'

const TIME_LIMIT_MS = 600_000

/** The same for every contender: local files without GVfs, and no proxy look-up. */
const ENVIRONMENT: NodeJS.ProcessEnv = {
  ...process.env,
  // Reading these certificates would add to every start of Node, and so hide our share.
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_OPTIONS: undefined,
  G_DEBUG: 'fatal-criticals',
  GIO_USE_VFS: 'local',
  GIO_USE_PROXY_RESOLVER: 'dummy',
}

function endWithThisProcess(child: ChildProcess): void {
  const end = (): boolean => child.kill()
  process.once('exit', end)
  child.once('exit', () => process.off('exit', end))
}

/** Runs a command to its end, and gives what it printed. */
export async function runToEnd([file = '', ...args]: string[], env = ENVIRONMENT): Promise<string> {
  const options = { env, timeout: TIME_LIMIT_MS, killSignal: 'SIGKILL' } as const
  const running = promisify(execFile)(file, args, options)
  endWithThisProcess(running.child)
  return (await running).stdout.trim()
}

/** Starts a server for the length of a row, and gives the first line that it prints. */
export async function startServer(context: Context, command: string[]): Promise<string> {
  const [file = '', ...args] = command
  const server = spawn(file, args, { env: ENVIRONMENT, stdio: ['ignore', 'pipe', 'inherit'] })
  endWithThisProcess(server)
  await once(server, 'spawn')
  const ended = once(server, 'exit')
  context.defer(() => {
    server.kill()
    return ended
  })
  for await (const line of createInterface(server.stdout)) return line
  throw new Error(`${command.join(' ')} ended before it was ready`)
}
