import assert from 'node:assert/strict'
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { GLib } from 'node-gio'
import { createProxy } from 'node-gio/dbus'
import { startCommand } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'
import { NAME, PATH, useBus } from './bus-fixture.mjs'

describe('a client of a PyGObject service', () => {
  const bus = useBus()

  it('has methods, errors, descriptors, properties and signals, also after a restart', async () => {
    const start = () =>
      startCommand('/usr/bin/python3', [join(import.meta.dirname, 'programs/service.py')])
    let service = start()
    await service.nextLine()
    const proxy = await createProxy(bus.client, NAME, PATH, NAME)
    const { Describe, Limits, Shout, Fail } = proxy.methods

    assert.equal(
      await Describe(2n ** 53n + 1n, { a: GLib.Variant.pack('n', -1) }),
      "(uint64 9007199254740993, {'a': <int16 -1>})",
    )
    assert.deepEqual(await Limits(), [-(2n ** 63n), 2n ** 64n - 1n])
    await assert.rejects(Fail(), { remoteName: 'org.example.Error.Python', message: 'Not today' })

    const path = join(temporaryFolder(), 'text')
    writeFileSync(path, 'quiet')
    const given = openSync(path)
    const received = await Shout(given)
    assert.equal(readFileSync(received, 'utf8'), 'QUIET')
    for (const fd of [given, received]) closeSync(fd)

    const titles = proxy.events('Retitled')
    await proxy.set('Title', 'second')
    assert.equal(await proxy.get('Title'), 'second')
    service.kill()
    await service.exited
    service = start()
    await service.nextLine()
    await proxy.set('Title', 'third')
    assert.deepEqual(
      [(await titles.next()).value, (await titles.next()).value],
      [['second'], ['third']],
    )
    service.kill()
    await service.exited
  })
})
