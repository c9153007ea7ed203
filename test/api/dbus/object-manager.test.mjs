import assert from 'node:assert/strict'
import { Gio } from 'node-gio'
import { exportObject, exportObjectManager, ownName, watchObjects } from 'node-gio/dbus'
import { NAME, deferred, property, useBus, xmlOf } from './bus-fixture.mjs'

const XML = xmlOf(property('Size', 'u'))
const plain = ({ objects }) =>
  Object.fromEntries([...objects].map(([path, all]) => [path, Object.fromEntries(all)]))

function record(watcher) {
  const log = []
  for (const event of ['added', 'removed', 'changed'])
    watcher.on(event, (path, _, properties) => log.push([event, path, properties?.Size]))
  return log
}

describe('object managers', () => {
  const bus = useBus()

  function serve(connection, path, Size) {
    exportObjectManager(connection, '/a')
    return [exportObject(connection, path, XML, { Size }), ownName(connection, NAME)]
  }

  it('list the objects below their path, and follow them', async () => {
    const [first, owning] = serve(bus.server, '/a/1', 1)
    exportObject(bus.server, '/ab', XML, { Size: 0 })
    await owning
    const watcher = await watchObjects(bus.client, NAME, '/a')
    assert.deepEqual(plain(watcher), { '/a/1': { [NAME]: { Size: 1 } } })

    const log = record(watcher)
    exportObject(bus.server, '/a/b/2', XML, { Size: 2 }).set('Size', 3)
    exportObject(bus.server, '/b', XML, { Size: 0 }).set('Size', 9)
    first.close()
    await bus.settle(bus.server, bus.client)
    assert.deepEqual(log, [
      ['added', '/a/b/2', 2],
      ['changed', '/a/b/2', 3],
      ['removed', '/a/1', undefined],
    ])
    assert.deepEqual(plain(watcher), { '/a/b/2': { [NAME]: { Size: 3 } } })
    watcher.close()
    assert.equal(await bus.matchRules(bus.client), 0)
  })

  it('lose no change that comes right behind the list', async () => {
    exportObjectManager(bus.server, '/')
    let size = 1
    const exported = exportObject(bus.server, '/x', XML, {
      get Size() {
        if (size === 2) queueMicrotask(() => exported.set('Size', 3))
        return size
      },
      set Size(value) {
        size = value
      },
    })
    size = 2
    const watcher = await watchObjects(bus.client, bus.server.getUniqueName(), '/')
    await bus.settle(bus.server, bus.client)
    assert.deepEqual(plain(watcher), { '/x': { [NAME]: { Size: 3 } } })
  })

  it('swap the objects when the service is restarted', async () => {
    await serve(bus.server, '/a/old', 1)[1]
    const watcher = await watchObjects(bus.client, NAME, '/a')
    const log = record(watcher)
    const [removed, added] = [deferred(), deferred()]
    watcher.on('removed', removed.resolve)
    watcher.on('added', added.resolve)
    await bus.server.close()
    await removed.promise
    await serve(await bus.connect(), '/a/new', 2)[1]
    await added.promise
    assert.deepEqual(log, [
      ['removed', '/a/old', undefined],
      ['added', '/a/new', 2],
    ])
  })

  it('reject when there is none, and hold nothing then', async () => {
    await assert.rejects(watchObjects(bus.client, NAME, '/'), { codeName: 'SERVICE_UNKNOWN' })
    await assert.rejects(watchObjects(bus.client, NAME, '/', { signal: AbortSignal.abort() }), {
      name: 'AbortError',
    })
    assert.equal(await bus.matchRules(bus.client), 0)
  })

  it("are understood by Gio's own client", async () => {
    await serve(bus.server, '/a/1', 7)[1]
    const client = await Gio.DBusObjectManagerClient.new(bus.client, 0, NAME, '/a')
    assert.equal(client.getInterface('/a/1', NAME).getCachedProperty('Size').deepUnpack(), 7)
  })
})
