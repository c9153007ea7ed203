import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'

/** The checkout. */
export const root: string = join(import.meta.dirname, '..', '..')

/** The path of a file in an installed npm package. */
export function packageFile(specifier: string): string {
  return createRequire(import.meta.url).resolve(specifier)
}

/** Runs a script with this Node.js, in the checkout, and throws if it fails. */
export function runNode(script: string, args: string[]): void {
  const result = spawnSync(process.execPath, [script, ...args], { cwd: root, stdio: 'inherit' })
  if (result.error) throw result.error
  if (result.status !== 0) {
    throw new Error(`${[script, ...args].join(' ')} ended with ${result.signal ?? result.status}`)
  }
}
