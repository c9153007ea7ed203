import assert from 'node:assert/strict'
import { GObject, Gio } from 'node-gio'
import { useDisplay } from '../../support/displays.mjs'
import { runProgram } from '../../support/run-program.mjs'

const REFUSED = { name: 'TypeError', code: 'ERR_GLIB_PRECONDITION' }

async function stderrOf(body, env) {
  const source = `import { GLib, Gio, loadNamespace } from 'node-gio'\n${body}`
  const { code, stderr } = await runProgram(source, { env: { G_DEBUG: undefined, ...env } })
  assert.equal(code, 0, stderr)
  return stderr
}

describe('a critical', () => {
  const display = useDisplay('wayland')

  it('is an exception if the function, or the one it leaves its checks to, refuses the call', () => {
    assert.throws(() => GObject.signalHandlerBlock(new Gio.Menu(), 1e6), REFUSED)
    assert.throws(() => new Gio.FileInfo().setAttributeString('', 'a'), REFUSED)
  })

  it('is logged if it only says that a property is deprecated', async () => {
    const body = 'new Gio.SocketClient().tlsValidationFlags = 0'
    assert.match(await stderrOf(body, { G_ENABLE_DIAGNOSTIC: '1' }), /is deprecated/)
  })

  it('is logged if it comes from deep inside a call that gives no result', async () => {
    const body = `const Gtk = loadNamespace('Gtk', '3.0')
      Gtk.init([])
      new Gtk.Window().present()`
    assert.match(await stderrOf(body, display.env), /CRITICAL.*GDK_IS_SEAT/)
  })

  it('is logged if the call shows by its result that it succeeded', async () => {
    const body = "process.exitCode = loadNamespace('Gtk', '3.0').initCheck([])[0] ? 0 : 1"
    assert.match(await stderrOf(body, display.env), /CRITICAL.*GDK_IS_SEAT/)
  })

  it('is an exception if GObject refuses an argument, though an object is made', () => {
    assert.throws(() => Gio.BufferedInputStream.newSized(new Gio.MemoryInputStream(), 0), REFUSED)
  })
})
