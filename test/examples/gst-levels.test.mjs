import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { runFile } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'
import { outputOfGst } from '../overrides/gst/programs.mjs'

const EXAMPLE = 'examples/gst-levels.mts'

describe('examples/gst-levels', () => {
  it('prints the level of a test tone', async () => {
    const { code, stdout, stderr } = await runFile(EXAMPLE)
    assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
    assert.match(stdout, /^0\.1 s #{32}\n0\.2 s #{32}\n/)
  })

  it('decodes a file, whatever its name', async () => {
    const file = `${temporaryFolder()}/a ! "b".ogg`
    await outputOfGst(`
      const pipeline = launch('audiotestsrc volume=0.25 num-buffers=20 ! vorbisenc ! oggmux ! filesink name=out')
      pipeline.getByName('out').setProperty('location', ${JSON.stringify(file)})
      pipeline.setState(PLAYING)
      pipeline.getBus().timedPopFiltered(FOREVER, Gst.MessageType.EOS)
      pipeline.setState(NULL)`)
    const { code, stdout, stderr } = await runFile(EXAMPLE, { args: [file] })
    assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
    assert.match(stdout, /^0\.3 s #{9,11}$/m)
  })

  it('reports a file that is missing or no sound', async () => {
    const file = `${temporaryFolder()}/zeroes`
    writeFileSync(file, Buffer.alloc(5000))
    for (const path of [file, `${file}-missing`]) {
      const { code, stdout, stderr } = await runFile(EXAMPLE, { args: [path] })
      assert.deepEqual({ code, stdout }, { code: 1, stdout: '' })
      assert.match(stderr, /^[^\n]*(type of stream|not found)[^\n]*\n$/)
    }
  })
})
