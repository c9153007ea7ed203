import assert from 'node:assert/strict'
import { GLib } from 'node-gio'
import { createProxy, exportObject, ownName } from 'node-gio/dbus'
import { runFile, startFile } from '../../support/run-program.mjs'
import { method, property, signal, useBus } from './bus-fixture.mjs'

describe('the D-Bus examples', () => {
  const bus = useBus()

  async function notify(respond) {
    const name = 'org.freedesktop.Notifications'
    const xml = `<interface name="${name}">
      ${method('Notify', ['s', 'u', 's', 's', 's', 'as', 'a{sv}', 'i'], ['u'])}
      ${signal('ActionInvoked', 'u', 's')}${signal('NotificationClosed', 'u', 'u')}</interface>`
    let shown
    const server = exportObject(bus.server, '/org/freedesktop/Notifications', xml, {
      Notify(_app, _replaces, _icon, summary, body, actions) {
        shown = [summary, body, actions]
        server.emit('ActionInvoked', 6, 'of another notification')
        queueMicrotask(() => respond(server))
        return 7
      },
    })
    await ownName(bus.server, name)
    const { code, stdout, stderr } = await runFile('examples/notify.mts', { args: ['Go?', 'Now'] })
    assert.equal(code, 0, stderr)
    assert.deepEqual(shown, ['Go?', 'Now', ['yes', 'Yes', 'no', 'No']])
    return stdout
  }

  it('notify prints the action that was chosen', async () => {
    const stdout = await notify((server) => {
      server.emit('ActionInvoked', 7, 'yes')
      server.emit('NotificationClosed', 7, 2)
    })
    assert.equal(stdout, 'yes\n')
  })

  it('notify ends when the notification is dismissed', async () => {
    assert.equal(await notify((server) => server.emit('NotificationClosed', 7, 2)), 'dismissed\n')
  })

  it('mpris-remote controls and follows a player', async () => {
    const track = (title) => ({ 'xesam:title': GLib.Variant.pack('s', title) })
    const xml = `<interface name="org.mpris.MediaPlayer2.Player">${method('Next')}${property('Volume', 'd')}
      ${property('PlaybackStatus', 's', 'read')}${property('Metadata', 'a{sv}', 'read')}</interface>`
    const player = exportObject(bus.server, '/org/mpris/MediaPlayer2', xml, {
      Volume: 1,
      PlaybackStatus: 'Playing',
      Metadata: track('One'),
      Next: () => player.set('Metadata', track('Two')),
    })
    const name = await ownName(bus.server, 'org.mpris.MediaPlayer2.test')
    const remote = (...args) => runFile('examples/mpris-remote.mts', { args })

    const follower = startFile('examples/mpris-remote.mts', { args: ['follow'] })
    assert.equal(await follower.nextLine(), 'Playing: One (volume 1)')
    assert.equal((await remote('volume', '0.25')).stdout, 'Playing: One (volume 0.25)\n')
    assert.equal((await remote('next')).stdout, 'Playing: Two (volume 0.25)\n')
    assert.equal(await follower.nextLine(), 'Now: Two')
    await name.close()
    assert.equal((await follower.exited).code, 0)
    assert.equal((await remote()).stderr, 'No media player is running\n')
  })

  it('counter-service serves until it is told to quit', async () => {
    const service = startFile('examples/counter-service.mts')
    await service.nextLine()
    const name = 'org.example.Counter'
    const counter = await createProxy(bus.client, name, '/org/example/Counter', name)
    const added = counter.waitFor('Added')
    assert.equal(await counter.methods.Add(5), 5n)
    assert.deepEqual(await added, [5, process.pid])
    assert.equal(await counter.get('Total'), 5n)
    await assert.rejects(counter.methods.Add(0), { remoteName: `${name}.Error.Zero` })
    await counter.methods.Quit()
    assert.equal((await service.exited).code, 0)
  })
})
