import assert from 'node:assert/strict'
import { openSync } from 'node:fs'
import { Gio, GLib } from 'node-gio'
import { outputOf } from '../../../support/output-of.mjs'

// docs/launching.md has a sample that holds the same for the declarations.
describe('the Unix types, wherever the installed GLib keeps them', () => {
  it('have their Gio names', async () => {
    const stream = new Gio.UnixInputStream({ fd: openSync('/dev/zero', 'r'), closeFd: true })
    assert.ok(stream instanceof Gio.FileDescriptorBased)
    assert.deepEqual(await stream.readBytesAsync(2), Buffer.alloc(2))
    stream.close()
    assert.ok(Gio.unixMountsGet()[0][0] instanceof Gio.UnixMountEntry)
    assert.ok(Gio.UnixMountMonitor.get() instanceof Gio.UnixMountMonitor)
    assert.equal(new Gio.UnixFDMessage().getFdList().getLength(), 0)
    assert.equal(Gio.DesktopAppInfo.new('no-such.desktop'), null)
  })

  it('are the classes of what C hands out, though nobody has named them yet', async () => {
    const lines = await outputOf(`import { Gio } from 'node-gio'
      console.log(Gio.Subprocess.new(['true'], Gio.SubprocessFlags.STDOUT_PIPE).getStdoutPipe().getFd() > 2)
      console.log(Gio.AppInfo.createFromCommandline('true', null, 0).listActions().length)`)
    assert.deepEqual(lines, ['true', '0'])
  })

  it('have their GLib names, and a watch on a descriptor holds the process', async () => {
    assert.throws(() => GLib.unixSetFdNonblocking(1_000_000, true), {
      domain: 'g-unix-error-quark',
    })
    const lines = await outputOf(`import { GLib } from 'node-gio'
      GLib.unixFdAddFull(GLib.PRIORITY_DEFAULT, 1, GLib.IOCondition.OUT, (fd) => { console.log(fd); return false })`)
    assert.deepEqual(lines, ['1'])
  })
})
