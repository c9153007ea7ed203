import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { Gio } from 'node-gio'
import { outputOf } from '../../../support/output-of.mjs'
import { runCommand, runFile } from '../../../support/run-program.mjs'

const { NONE, STDIN_PIPE, STDOUT_PIPE, STDERR_PIPE } = Gio.SubprocessFlags

describe('Gio.Subprocess', () => {
  it('communicates in bytes, far beyond what a pipe holds', async () => {
    const input = randomBytes(4 << 20)
    const [output] = await Gio.Subprocess.new(['cat'], STDIN_PIPE | STDOUT_PIPE).communicateAsync(
      input,
    )
    assert.ok(input.equals(output))
  })

  it('communicates in text, and rejects a failure in waitCheckAsync', async () => {
    const argv = ['sh', '-c', 'cat; echo "$0" >&2; exit 3', '$(not run)']
    const child = Gio.Subprocess.new(argv, STDIN_PIPE | STDOUT_PIPE | STDERR_PIPE)
    assert.deepEqual(await child.communicateUtf8Async('héllo'), ['héllo', '$(not run)\n'])
    await assert.rejects(child.waitCheckAsync(), { domain: 'g-spawn-exit-error-quark', code: 3 })
  })

  it('closes the pipe to a child that is given no input', async () => {
    const cat = () => Gio.Subprocess.new(['cat'], STDIN_PIPE | STDOUT_PIPE)
    assert.deepEqual(await cat().communicateAsync(null), [Buffer.alloc(0), null])
    assert.deepEqual(await cat().communicateUtf8Async(), ['', null])
    assert.deepEqual(cat().communicate(), [true, Buffer.alloc(0), null])
  })

  it('survives input to a child that has gone', async () => {
    const child = Gio.Subprocess.new(['true'], STDIN_PIPE)
    await child.waitAsync()
    await assert.rejects(child.communicateAsync('late'), { codeName: 'BROKEN_PIPE' })
  })

  it('stops waiting when the signal aborts, and leaves the child running', async () => {
    const child = Gio.Subprocess.new(['cat'], STDIN_PIPE)
    await assert.rejects(child.waitAsync(AbortSignal.timeout(1)), { name: 'AbortError' })
    child.sendSignal(15)
    await child.waitAsync()
    assert.equal(child.getTermSig(), 15)
  })

  it('names a command that is empty or missing', () => {
    assert.throws(() => Gio.Subprocess.new([], NONE), /must begin with the program/)
    assert.throws(() => new Gio.SubprocessLauncher().spawnv(['']), /must begin with the program/)
    assert.throws(() => Gio.Subprocess.new(['no-such-program'], NONE), /no-such-program/)
  })

  it('hands its child the standard streams, which Node would close', async () => {
    const source = `import { Gio } from 'node-gio'
      await Gio.Subprocess.new(['cat'], Gio.SubprocessFlags.STDIN_INHERIT).waitCheckAsync()`
    assert.deepEqual(await outputOf(source, { input: 'passed on\n' }), ['passed on'])
  })

  it('hands over a stdout that blocks, though Node has used it', async () => {
    const [, flags] = await outputOf(`import { Gio } from 'node-gio'
      console.log('used')
      await Gio.Subprocess.new(['grep', 'flags', '/proc/self/fdinfo/1'], 0).waitCheckAsync()`)
    assert.equal(parseInt(/\d+/.exec(flags)[0], 8) & 0o4000, 0)
  })

  describe('beside node:child_process', () => {
    const program = join(import.meta.dirname, 'mixed-children.mjs')
    const codes = Array.from({ length: 24 }, (_, index) => index + 1).join()

    it('leaves each its own children', async () => {
      const { stdout, stderr } = await runFile(program)
      assert.deepEqual([stdout.split(' ')[0], stderr], [codes, ''])
    })

    it('does so on a kernel without pidfds, where both need SIGCHLD', async () => {
      const args = [join(import.meta.dirname, 'without-pidfd.py'), process.execPath, program]
      const { stdout, stderr } = await runCommand('python3', args)
      assert.deepEqual([stdout, stderr], [`${codes} by signal\n`, ''])
    })
  })
})
