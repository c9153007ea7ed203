import assert from 'node:assert/strict'
import { getEventListeners } from 'node:events'
import { GError, Gio } from 'node-gio'
import { temporaryFile } from '../../support/files.mjs'

describe('cancellation', () => {
  let child
  const silentStream = () => child.getStdoutPipe()
  beforeEach(() => {
    child = Gio.Subprocess.new(
      ['cat'],
      Gio.SubprocessFlags.STDIN_PIPE | Gio.SubprocessFlags.STDOUT_PIPE,
    )
  })
  afterEach(async () => {
    child.forceExit()
    await child.waitAsync()
  })

  it("rejects with an AbortError whose cause is the signal's reason", async () => {
    const controller = new AbortController()
    const reason = new Error('enough')
    const reading = silentStream().readBytesAsync(1, 0, controller.signal)
    controller.abort(reason)
    const error = await reading.then(assert.fail, (error) => error)
    assert.equal(error.name, 'AbortError')
    assert.equal(error.cause, reason)
    assert.ok(error instanceof GError && error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.CANCELLED))
  })

  it('takes AbortSignal.timeout, and leaves the stream usable', async () => {
    await assert.rejects(
      silentStream().readBytesAsync(1, 0, AbortSignal.timeout(1)),
      (error) => error.cause.name === 'TimeoutError',
    )
    await child.getStdinPipe().writeAllAsync('x')
    assert.equal(String(await silentStream().readBytesAsync(1)), 'x')
  })

  it('does not start what is aborted already, synchronous or not', async () => {
    const file = temporaryFile('kept')
    const signal = AbortSignal.abort('no')
    await assert.rejects(file.deleteAsync(0, signal), { name: 'AbortError', cause: 'no' })
    assert.throws(() => file.delete(signal), { name: 'AbortError', cause: 'no' })
    assert.equal(file.queryExists(), true)
  })

  it('rejects with CANCELLED for a Gio.Cancellable', async () => {
    const cancellable = new Gio.Cancellable()
    const reading = silentStream().readBytesAsync(1, 0, cancellable)
    cancellable.cancel()
    await assert.rejects(reading, { name: 'GError', codeName: 'CANCELLED' })
  })

  it('aborts all the operations that share a signal', async () => {
    const controller = new AbortController()
    const operations = [
      silentStream().readBytesAsync(1, 0, controller.signal),
      child.waitAsync(controller.signal),
    ]
    controller.abort()
    const results = await Promise.allSettled(operations)
    assert.deepEqual(
      results.map(({ reason }) => reason.name),
      ['AbortError', 'AbortError'],
    )
  })

  it('leaves no listener on a long-lived signal, however calls end', async () => {
    const { signal } = new AbortController()
    const [file, missing] = [temporaryFile('x'), temporaryFile()]
    const calls = Array.from({ length: 50 }, () => [
      file.loadContentsAsync(signal),
      missing.loadContentsAsync(signal),
      file.queryInfoAsync(404, 0, 0, signal),
      new Promise((resolve) => file.loadContentsAsync(signal, resolve)),
      file.loadContents(signal),
    ])
    assert.equal(getEventListeners(signal, 'abort').length, 1)
    await Promise.allSettled(calls.flat())
    assert.deepEqual(getEventListeners(signal, 'abort'), [])
  })
})
