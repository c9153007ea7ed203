import assert from 'node:assert/strict'
import { outputOf } from '../../support/output-of.mjs'
import { runProgram } from '../../support/run-program.mjs'

const IMPORT = "import { Gio, GLib, signalEvents, waitForSignal } from 'node-gio';"

describe('the end of the process', () => {
  const notHolding = {
    importing: '',
    'a plain handler': "new Gio.Cancellable().on('cancelled', () => {})",
    'a file monitor':
      "globalThis.monitor = Gio.File.newForPath('.').monitor(0).on('changed', () => {})",
    'a removed timeout': 'GLib.sourceRemove(GLib.timeoutAdd(0, 1e6, () => true))',
    'a destroyed source': `const source = GLib.timeoutSourceNew(1e6); source.setCallback(() => true)
      source.attach(null); setImmediate(() => source.destroy())`,
    'a signal iterator that nobody reads': "signalEvents(new Gio.Cancellable(), 'cancelled')",
    'an aborted wait': `await waitForSignal(new Gio.Cancellable(), 'cancelled',
      { signal: AbortSignal.abort() }).catch(() => {})`,
    'an operation that was refused':
      "await Gio.File.newForPath('.').queryInfoAsync(1).catch(() => {})",
  }
  for (const [what, source] of Object.entries(notHolding)) {
    it(`is not put off by ${what}`, async () => {
      assert.deepEqual(await outputOf(`${IMPORT} ${source}\nconsole.log('end')`), ['end'])
    })
  }

  // An unreferenced timer fires only if something else keeps the process running.
  const holding = {
    'a timeout': "GLib.timeoutAdd(0, 30, () => console.log('held') ?? false)",
    'an idle source':
      "let n = 0; GLib.idleAdd(0, () => ++n < 100 || (console.log('held') ?? false))",
    'a signal wait': `const cancellable = new Gio.Cancellable()
      waitForSignal(cancellable, 'cancelled').then(() => console.log('held'))
      setTimeout(() => cancellable.cancel(), 30).unref()`,
    'an operation': `const child = Gio.Subprocess.new(['cat'], Gio.SubprocessFlags.STDIN_PIPE)
      child.waitAsync().then(() => console.log('held'))
      setTimeout(() => child.getStdinPipe().close(), 30).unref()`,
    'an operation with a callback': `const child = Gio.Subprocess.new(['cat'], Gio.SubprocessFlags.STDIN_PIPE)
      child.waitAsync(null, () => console.log('held'))
      setTimeout(() => child.getStdinPipe().close(), 30).unref()`,
  }
  for (const [what, source] of Object.entries(holding)) {
    it(`waits for ${what}, and no longer`, async () => {
      assert.deepEqual(await outputOf(IMPORT + source), ['held'])
    })
  }

  const pending = `${IMPORT}
    const file = Gio.File.newForPath(process.execPath)
    for (let n = 0; n < 20; n++) file.queryInfoAsync('*', 0), file.readAsync()
    GLib.timeoutAdd(0, 1, () => true)
    waitForSignal(new Gio.Cancellable(), 'cancelled');`
  const exits = {
    'the top level': 'process.exit(7)',
    'an idle callback': 'GLib.idleAdd(0, () => process.exit(7))',
    'a signal handler': "new Gio.Cancellable().on('cancelled', () => process.exit(7)).cancel()",
    'after an await': 'await file.readAsync(); process.exit(7)',
  }
  for (const [place, source] of Object.entries(exits)) {
    it(`is clean when process.exit() is called from ${place} with work pending`, async () => {
      const result = await runProgram(pending + source)
      assert.deepEqual(result, { code: 7, signal: null, stdout: '', stderr: '' })
    })
  }

  it('lets a beforeExit listener start more work', async () => {
    const source = `${IMPORT} process.once('beforeExit', async () =>
      console.log((await Gio.File.newForPath('/').queryInfoAsync('standard::name', 0)).getName()))`
    assert.deepEqual(await outputOf(source), ['/'])
  })
})
