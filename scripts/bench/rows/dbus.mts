import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { commandFor, OUTPUT } from '../commands.mjs'
import { runToEnd, startServer } from '../processes.mjs'
import type { Context, Row, Trial } from '../row.mjs'
import { AHEAD_OF_BOTH, programTrial, trialsOf, type Work } from '../trials.mjs'

/** No dependency of the checkout, where every installation would build its optional addon. */
async function installDBusNext(): Promise<boolean> {
  const prefix = join(OUTPUT, 'dbus-next')
  if (existsSync(join(prefix, 'node_modules', 'dbus-next'))) return true
  const options = ['--prefix', prefix, '--omit=optional', '--ignore-scripts', '--fetch-retries=0']
  try {
    await runToEnd(['npm', 'install', ...options, 'dbus-next@0.10.2'], process.env)
    return true
  } catch (error) {
    console.error(`dbus-next is left out: ${String(error)}`)
    return false
  }
}

/** Every client talks to the same service, written in C, on a private bus. */
async function clients(context: Context, work: Work): Promise<Record<string, Trial>> {
  const daemon = ['dbus-daemon', '--session', '--nofork', '--print-address']
  const address = await startServer(context, [
    ...daemon,
    `--address=unix:path=${context.folder}/bus`,
  ])
  await startServer(context, [...commandFor('dbus/service.c'), address])
  const onBus = { ...work, args: [address, ...(work.args ?? [])] }
  const trials = trialsOf('dbus', ['node-gio', 'GJS', 'PyGObject', 'C'], onBus)
  if (await installDBusNext()) trials['dbus-next'] = programTrial('dbus-next/client.cts', onBus)
  return trials
}

export const dbusRows: Row[] = [
  {
    section: 'speed',
    name: 'dbus-call',
    title: 'D-Bus call round trip',
    targets: AHEAD_OF_BOTH,
    runs: 11,
    prepare: (context) =>
      clients(context, { name: 'call', count: context.scaled(4000), each: 7, args: [7] }),
  },
  {
    section: 'speed',
    name: 'dbus-signals',
    title: 'Receive 10,000 D-Bus signals',
    targets: AHEAD_OF_BOTH,
    runs: 11,
    prepare(context) {
      const signals = context.scaled(10_000)
      return clients(context, { name: 'signals', count: 1, each: signals, args: [signals] })
    },
  },
]
