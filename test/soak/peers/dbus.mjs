// Serves the daemon and calls it, until it is killed.
import assert from 'node:assert/strict'
import { closeSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { createProxy, ownName, sessionBus } from 'node-gio/dbus'
import { chanceOf } from '../../faults/chance.mjs'
import { DAEMON, INTERFACE, PATH, PEER, exportService } from '../bus-service.mjs'
import { someBytes } from '../numbered-bytes.mjs'

const chance = chanceOf(JSON.parse(process.argv[2]).seed)
const bus = await sessionBus()
exportService(bus)
await ownName(bus, PEER, { replace: true, allowReplacement: true })
const { methods } = await createProxy(bus, DAEMON, PATH, INTERFACE)
console.log('ready')

for (;;) {
  const bytes = someBytes(chance)
  // Often still unanswered when this process is killed.
  const sleep = methods.Sleep(chance.below(200))
  assert.ok(bytes.equals(await methods.Echo(bytes)), 'the echo differs')
  closeSync(await methods.Open())
  await assert.rejects(methods.Refuse(), { remoteName: 'org.example.Refused' })
  await Promise.all([sleep, setTimeout(50)])
}
