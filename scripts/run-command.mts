import { spawnSync, type SpawnSyncOptions } from 'node:child_process'

export type CommandOptions = Pick<SpawnSyncOptions, 'cwd' | 'env'>

function spawn(command: string[], options: SpawnSyncOptions): string {
  const [file = '', ...args] = command
  const result = spawnSync(file, args, { ...options, encoding: 'utf8', maxBuffer: Infinity })
  if (result.error) throw result.error
  if (result.status !== 0) {
    const output = result.stdout ? `\n${result.stdout}` : ''
    throw new Error(`${command.join(' ')} ended with ${result.signal ?? result.status}${output}`)
  }
  return result.stdout
}

/** Runs a command on this terminal, and throws if it fails. */
export function run(command: string[], options: CommandOptions = {}): void {
  spawn(command, { ...options, stdio: 'inherit' })
}

/** Gives what a command prints, without the last newline, and throws if it fails. */
export function outputOf(command: string[], options: CommandOptions = {}): string {
  return spawn(command, { ...options, stdio: ['ignore', 'pipe', 'inherit'] }).trimEnd()
}
