import assert from 'node:assert/strict'
import { runProgram } from './run-program.mjs'

/** The lines that a program prints. It must end by itself, with status 0 and nothing on stderr. */
export async function outputOf(source, options) {
  const { code, signal, stdout, stderr } = await runProgram(source, options)
  assert.deepEqual({ code, signal, stderr }, { code: 0, signal: null, stderr: '' }, stdout + stderr)
  return stdout.split('\n').slice(0, -1)
}
