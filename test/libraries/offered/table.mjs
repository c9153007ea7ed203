// The table of docs/conformance.md that says what each library offers.
import { join } from 'node:path'
import { releaseOf } from '../../conformance/libraries.mjs'
import { projectRoot, runFile } from '../../support/run-program.mjs'

export const PAGE = join(projectRoot, 'docs', 'conformance.md')
export const TABLE = /^\| Library +\| Release .*\n(\|.*\n)*/m
export const HEADINGS = 'Library Release Callables Offered Memory Type Size Unsafe Absent'.split(
  ' ',
)

/** The cells of an installed library. */
export async function rowOf(id) {
  const { code, stdout, stderr } = await runFile(new URL('count.mjs', import.meta.url), {
    args: [id],
  })
  if (code !== 0) throw new Error(`${id} could not be counted:\n${stderr}`)
  const { all, offered, memory, type, size, unsafe, absent } = JSON.parse(stdout)
  const share = `${offered} (${Math.floor((100 * offered) / all)}%)`
  return [id, releaseOf(id), all, share, memory, type, size, unsafe, absent].map(String)
}
