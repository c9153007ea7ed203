// `npm run test:soak`: runs daemon.mjs beside peers that are killed and started again, and judges
// it by criteria.mjs. The variables that steer it are in docs/contributing.md.
import '../support/root-setup.mjs'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import { startTestBus } from 'node-gio/testing'
import { identity, rootCa } from '../api/tls/certificates.mjs'
import { chanceOf, seed } from '../faults/chance.mjs'
import { folderOnOtherMount } from '../faults/other-mount.mjs'
import { sourceFor, versionOf } from '../faults/saves.mjs'
import { startCommand, startFile, stopPrograms } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'
import { SECONDS_TO_END, judge } from './criteria.mjs'
import { PLANTS } from './plants.mjs'

const KINDS = ['files', 'dbus', 'tls', 'monitors', 'subprocesses']
const KINDS_WITH_PEER = ['dbus', 'tls']
/** In the 512-byte blocks of `ulimit -f`. */
const WRITE_LIMIT = 1024

function refuse(name, expected) {
  console.error(`${name} is ${JSON.stringify(process.env[name])}, but must be ${expected}`)
  process.exit(2)
}

const wordsOf = (name) => process.env[name]?.match(/[^\s,]+/g)
const minutes = Number(process.env.SOAK_MINUTES ?? 10)
const pace = Number(process.env.SOAK_PACE ?? 1)
const [kinds, plants] = [wordsOf('SOAK_WORK') ?? KINDS, wordsOf('SOAK_PLANT') ?? []]
if (!(minutes >= 0.5 && minutes <= 1440)) refuse('SOAK_MINUTES', 'a number from 0.5 to 1440')
if (!(pace >= 0.1 && pace <= 100)) refuse('SOAK_PACE', 'a number from 0.1 to 100')
if (!Number.isInteger(seed)) refuse('FAULT_SEED', 'an integer')
if (!kinds.every((kind) => KINDS.includes(kind))) refuse('SOAK_WORK', `among ${KINDS.join(', ')}`)
if (!plants.every((plant) => Object.hasOwn(PLANTS, plant)))
  refuse('SOAK_PLANT', `among ${Object.keys(PLANTS).join(', ')}`)

function startDaemon() {
  const size = WRITE_LIMIT * 512 + 100_000
  const tooLarge = { size, source: sourceFor(temporaryFolder(), size) }
  writeFileSync(tooLarge.source, versionOf(size))
  // In memory if possible: the wait of a synchronous save for the disk is no stall of node-gio's.
  const folder = folderOnOtherMount() ?? temporaryFolder()
  const settings = { kinds, plants, pace, folder, tooLarge, identity: identity(), ca: rootCa() }
  // Fix the size of V8's young generation: it would double at any time, which looks like a leak.
  const flags = ['--expose-gc', '--min-semi-space-size=4', '--max-semi-space-size=4']
  const node = [process.execPath, ...flags, join(import.meta.dirname, 'daemon.mjs')]
  const command = [...(process.env.SOAK_WRAPPER?.match(/\S+/g) ?? []), ...node]
  return startCommand('sh', ['-c', `ulimit -f ${WRITE_LIMIT} && exec "$@"`, 'sh', ...command], {
    // A critical is logged and not fatal, so that the other criteria are still measured.
    env: { SOAK_SETTINGS: JSON.stringify(settings), G_DEBUG: undefined },
  })
}

const run = { samples: [], failures: [], logged: '', unfinished: [] }
const over = new AbortController()
const sleep = (ms) => setTimeout(ms, undefined, { signal: over.signal }).catch(() => {})

/** A peer checks what it gets from the daemon, and ends by itself only if that is wrong. */
async function keepKilling(kind, port) {
  const chance = chanceOf(seed + KINDS.indexOf(kind))
  while (!over.signal.aborted) {
    const peer = startFile(join(import.meta.dirname, 'peers', `${kind}.mjs`), {
      args: [JSON.stringify({ seed: chance.below(1e9), port, ca: rootCa() })],
    })
    await peer.nextLine().catch(() => {})
    await Promise.race([sleep(1000 + chance.below(9000)), peer.exited])
    peer.kill('SIGKILL')
    const { code, signal, stderr } = await peer.exited
    if (signal !== 'SIGKILL' || stderr !== '')
      run.failures.push(`the ${kind} peer (${signal ?? code}): ${stderr}`)
  }
}

console.log(`Soaking ${kinds.join(', ')} for ${minutes} min, with FAULT_SEED=${seed}`)
const bus = await startTestBus()
const daemon = startDaemon()
void daemon.exited.then(() => over.abort())
const { port } = JSON.parse(await daemon.nextLine())
createInterface({ input: daemon.stdout }).on('line', (line) => {
  const { sample, failure, unfinished } = JSON.parse(line)
  if (failure) run.failures.push(failure)
  if (unfinished) run.unfinished = unfinished
  if (sample && run.samples.push(sample) % 30 === 0) {
    const { seconds, rss, heap, heapSize, descriptors } = sample
    const [all, used, size] = [rss, heap, heapSize].map((mebibytes) => mebibytes.toFixed(1))
    console.log(
      `${seconds} s: RSS ${all} MiB, heap ${used} of ${size} MiB, ${descriptors} descriptors`,
    )
  }
})

const peers = kinds.filter((kind) => KINDS_WITH_PEER.includes(kind))
const killers = peers.map((kind) => keepKilling(kind, port))
await sleep(minutes * 60_000)
const lasted = !over.signal.aborted
over.abort()
await Promise.all(killers)

daemon.stdin.end()
const stopped = performance.now()
const deadline = setTimeout(SECONDS_TO_END * 1000, undefined, { ref: false })
const ended = await Promise.race([daemon.exited, deadline])
const seconds = (performance.now() - stopped) / 1000
stopPrograms()
const { code, signal, stderr } = await daemon.exited
await bus.close()

const end = { lasted, byItself: Boolean(ended), status: signal ?? code, seconds }
const verdicts = judge({ ...run, logged: stderr, end })
for (const { name, holds, figures } of verdicts)
  console.log(`\n${holds ? 'ok  ' : 'FAIL'} ${name}\n${figures.replace(/^/gm, '       ')}`)
process.exitCode = verdicts.every(({ holds }) => holds) ? 0 : 1
