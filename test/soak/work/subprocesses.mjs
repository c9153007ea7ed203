// Children that echo, are killed, are given up on, or are left to the collector.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { Gio } from 'node-gio'
import { pause, withAbort } from '../../faults/chance.mjs'
import { checkChunk, someBytes } from '../numbered-bytes.mjs'

const { STDIN_PIPE, STDOUT_PIPE } = Gio.SubprocessFlags
const cat = () => Gio.Subprocess.new(['cat'], STDIN_PIPE | STDOUT_PIPE)

const JOBS = {
  async 'children that echoed'(chance) {
    const [child, bytes] = [cat(), someBytes(chance)]
    const [output] = await child.communicateAsync(bytes)
    assert.equal(checkChunk(output, 0), bytes.length)
    assert.ok(child.getSuccessful())
  },

  async 'children killed while they wrote'(chance) {
    const child = cat()
    const input = child.getStdinPipe()
    const written = input.writeAllAsync(someBytes(chance)).catch((error) => {
      assert.equal(error.codeName, 'BROKEN_PIPE')
    })
    const killed = Promise.resolve(pause(chance)).then(() => child.forceExit())
    let at = 0
    for await (const chunk of child.getStdoutPipe()) at = checkChunk(chunk, at)
    await Promise.all([written, killed, child.waitAsync()])
    await input.closeAsync()
    assert.equal(child.getTermSig(), 9)
  },

  async 'children given up on'(chance) {
    const [child, bytes] = [cat(), someBytes(chance)]
    const talk = (signal) => child.communicateAsync(bytes, signal)
    const { value, error } = await withAbort(chance, talk)
    if (!error) assert.equal(checkChunk(value[0], 0), bytes.length)
    else if (error.name !== 'AbortError') throw error
    child.forceExit()
  },

  'children dropped with their pipes open': () =>
    void Gio.Subprocess.new(['echo', 'unread'], STDIN_PIPE | STDOUT_PIPE),

  async 'children of node:child_process'() {
    assert.equal((await promisify(execFile)('echo', ['beside'])).stdout, 'beside\n')
  },
}

export function start({ counter, repeat }) {
  for (const [name, job] of Object.entries(JOBS)) {
    const done = counter(name)
    repeat(name, 400, async (chance) => {
      await job(chance)
      done()
    })
  }
}
