import assert from 'node:assert/strict'
import { Gio } from 'node-gio'

describe('new, for a type that needs init()', () => {
  it('starts a subprocess once, whether or not init() is called', async () => {
    const flags = Gio.SubprocessFlags.STDOUT_PIPE
    const child = new Gio.Subprocess({ argv: ['sh', '-c', 'echo $$; exit 3'], flags })
    const started = child.getStdoutPipe()
    assert.equal(child.init(null), true)
    assert.equal(child.getStdoutPipe(), started)
    const [output] = await child.communicateUtf8Async()
    assert.match(output, /^\d+\n$/)
    assert.equal(child.getExitStatus(), 3)
  })

  it('throws what init() would', () => {
    assert.throws(() => new Gio.Subprocess({ argv: ['/no/such'] }), { codeName: 'NOENT' })
    const address = Gio.InetAddress.newFromString('127.0.0.0')
    assert.throws(() => new Gio.InetAddressMask({ address, length: 100 }), {
      codeName: 'INVALID_ARGUMENT',
    })
    assert.throws(() => new Gio.CharsetConverter({ fromCharset: 'none', toCharset: 'UTF-8' }), {
      codeName: 'NOT_SUPPORTED',
    })
  })

  it('leaves it to the program where GLib itself notices', () => {
    const socket = new Gio.Socket({
      family: Gio.SocketFamily.IPV4,
      type: Gio.SocketType.STREAM,
      protocol: 0,
    })
    assert.throws(() => socket.listen(), { codeName: 'NOT_INITIALIZED' })
    socket.init(null)
    assert.equal(socket.close(), true)
  })
})
