// A stamp records the inputs from which a build step last succeeded.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { root } from './project.mjs'

/** The files below a folder of the checkout, relative to the checkout and sorted. */
export function filesIn(folder: string): string[] {
  if (!existsSync(join(root, folder))) return []
  return readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)))
    .sort()
}

/** A digest of the names and contents of files. Times would change with each checkout. */
export function digestOf(files: string[]): string {
  const hash = createHash('sha1')
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(join(root, file)))
  return hash.digest('hex')
}

export interface Step {
  /** Names the stamp. */
  name: string
  /** Changes whenever the step has to run again. */
  inputs: string
  /** A file that the step makes, relative to the checkout. */
  output: string
}

/** Does the work, unless it was done from the same inputs and its output is still there. */
export function whenChanged({ name, inputs, output }: Step, work: () => void): void {
  const stamp = join(root, '.cache', 'stamps', name)
  const isDone = existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs
  if (isDone && existsSync(join(root, output))) return
  rmSync(stamp, { force: true })
  work()
  mkdirSync(dirname(stamp), { recursive: true })
  writeFileSync(stamp, inputs)
}
