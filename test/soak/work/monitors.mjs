// One monitor that gets bursts for the whole run, and others that are made and dropped.
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Gio, signalEvents, waitForSignal } from 'node-gio'

const { CREATED, DELETED } = Gio.FileMonitorEvent
const BURST = 'cd "$0" && for n in $(seq "$1"); do : >"$n"; done && rm -- *'
const ignore = () => {}

/** Ways to be done with a monitor. The last two leave it to the collector. */
const ENDS = [
  (monitor) => (monitor.on('changed', () => monitor), monitor.cancel()),
  (monitor) => (monitor.on('changed', () => monitor), monitor[Symbol.dispose]()),
  (monitor) => (monitor.on('changed', ignore), monitor.off('changed', ignore)),
  ignore,
]

export function start({ counter, repeat, atEnd, folder: parent }) {
  const [busy, quiet] = [mkdtempSync(`${parent}/`), mkdtempSync(`${parent}/`)]
  const lasting = Gio.File.newForPath(busy).monitorDirectory(Gio.FileMonitorFlags.NONE)
  atEnd(() => lasting.cancel())

  const [seen, whole] = [counter('files seen to come and go'), counter('bursts seen whole')]
  repeat('bursts', 1000, async (chance) => {
    const count = 1 + chance.below(chance.pick([300, 3000]))
    const events = signalEvents(lasting, 'changed', { signal: AbortSignal.timeout(20_000) })
    const writer = Gio.Subprocess.new(['sh', '-c', BURST, busy, String(count)], 0)
    const [created, deleted] = [new Set(), new Set()]
    for await (const [file, , event] of events) {
      if (event !== CREATED && event !== DELETED) continue
      const [names, name] = [event === CREATED ? created : deleted, file.getBasename()]
      assert.ok(!names.has(name), `the same event came twice for ${name}`)
      names.add(name)
      if (deleted.size === count) break
    }
    await writer.waitCheckAsync()
    assert.equal(created.size, count, 'files seen to be created')
    seen(count)
    whole()
  })

  const dropped = counter('monitors made and dropped')
  repeat('monitors', 50, async (chance) => {
    const path = join(quiet, 'file')
    const monitor = Gio.File.newForPath(chance.pick([quiet, path])).monitor(0)
    const changed = waitForSignal(monitor, 'changed', { signal: AbortSignal.timeout(20_000) })
    writeFileSync(path, '')
    rmSync(path)
    assert.equal((await changed)[0].getPath(), path)
    chance.pick(ENDS)(monitor)
    dropped()
  })
}
