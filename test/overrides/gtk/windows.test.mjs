import assert from 'node:assert/strict'
import { BACKENDS, useDisplay } from '../../support/displays.mjs'
import { runProgram } from '../../support/run-program.mjs'

for (const backend of BACKENDS) {
  describe(`windows on ${backend}`, () => {
    const display = useDisplay(backend)

    /** GTK may warn of what a bare machine lacks, so stderr need not be empty. */
    async function linesOf(version, body) {
      const source = `const { GLib, Gio, loadNamespace } = require('node-gio')
        const fs = require('node:fs'), { once } = require('node:events')
        const Gtk = loadNamespace('Gtk', '${version}'), Gdk = loadNamespace('Gdk', '${version}')
        Gtk.init(${version === '3.0' ? 'null' : ''})
        // sync() waits for the server's answer, which on Wayland takes the read lock.
        const show = (from) => {
          const window = new Gtk.Window()
          window.present()
          Gdk.Display.getDefault().sync()
          window.destroy()
          console.log(from)
        }
        ${body}`
      // Headless weston has no seat, over which GTK 3 logs criticals of its own.
      const options = { type: 'commonjs', env: { ...display.env, G_DEBUG: undefined } }
      const { code, stdout, stderr } = await runProgram(source, options)
      assert.equal(code, 0, stdout + stderr)
      assert.doesNotMatch(stderr, /CRITICAL(?!.*GDK_IS_SEAT)/)
      return stdout.split('\n').slice(0, -1)
    }

    const EVERYWHERE = `async function showFromEverywhere() {
      await fs.promises.readFile(__filename)
      show('file')
      await new Promise((resolve) => setTimeout(resolve, 20))
      show('timer')
      await new Promise((resolve) => GLib.timeoutAdd(GLib.PRIORITY_HIGH, 50, () => resolve(show('urgent timeout'))))
      const child = Gio.Subprocess.new(['sh', '-c', 'sleep 0.2; echo'], Gio.SubprocessFlags.STDOUT_PIPE)
      await child.getStdoutPipe().readBytesAsync(1, GLib.PRIORITY_HIGH)
      show('urgent read')
    }`
    const APPLICATION = `const app = new Gtk.Application({ flags: Gio.ApplicationFlags.NON_UNIQUE })
      app.on('activate', showFromEverywhere);`
    const LOOPS = {
      "Node's own loop": 'showFromEverywhere()',
      'runAsync()': `${APPLICATION} app.runAsync([])`,
      'run()': `${APPLICATION} app.run([])`,
    }

    for (const version of ['3.0', '4.0']) {
      for (const [loop, start] of Object.entries(LOOPS)) {
        it(`GTK ${version} shows one from any callback, in ${loop}`, async () => {
          assert.deepEqual(await linesOf(version, `${EVERYWHERE}\n${start}`), [
            'file',
            'timer',
            'urgent timeout',
            'urgent read',
          ])
        })
      }
    }

    it("Node goes on while GTK 3's Dialog.run() waits for the response", async () => {
      const body = `const dialog = new Gtk.Dialog()
        fs.promises.readFile(__filename).then(() => { show('file'); dialog.response(7) })
        console.log(dialog.run())`
      assert.deepEqual(await linesOf('3.0', body), ['file', '7'])
    })

    it('Dialog.run() gives the response with Node stopped, where Node cannot go on', async () => {
      const body = `function ask() {
          const dialog = new Gtk.Dialog()
          let response = 1
          setTimeout(() => response++)
          GLib.timeoutAdd(0, 20, () => dialog.response(response))
          console.log(dialog.run())
          dialog.destroy()
        }
        const server = require('node:http').createServer((_, reply) => { ask(); reply.end() })
        once(server.listen(0, '127.0.0.1'), 'listening').then(async () => {
          ask()
          await fetch('http://127.0.0.1:' + server.address().port)
          process.on('uncaughtException', () => { ask(); process.exit() })
          setTimeout(() => { throw new Error('a bug') })
        })`
      assert.deepEqual(await linesOf('3.0', body), ['1', '1', '1'])
    })
  })
}
