import { createRequire } from 'node:module'
import { join } from 'node:path'
import { run } from '../run-command.mjs'

/** The checkout. */
export const root: string = join(import.meta.dirname, '..', '..')

/** The path of a file in an installed npm package. */
export function packageFile(specifier: string): string {
  return createRequire(import.meta.url).resolve(specifier)
}

/** Runs a script with this Node.js, in the checkout, and throws if it fails. */
export function runNode(script: string, args: string[]): void {
  run([process.execPath, script, ...args], { cwd: root })
}
