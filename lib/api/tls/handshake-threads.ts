/**
 * Rations handshakes. Each keeps one of the ten threads in Gio's shared pool for as long as its peer
 * likes, and once all are taken, every file operation waits 100 ms or more for a new one.
 */
import { Gio } from '#namespaces'
import type { Protocol } from '../../overrides/gio/sockets/tls-backend'
import { Queue, onAbort } from '../../support'
import { type Attempt, ioError } from './attempt'

export type Role = 'client' | 'server'

const MOST_THREADS = 8
/** Less than all, so that a client and its server in one process cannot lock each other out. */
const MOST_FOR_A_ROLE = 6

/** Time is counted in ticks, so that a stall of this process is not held against a peer. */
const TICK_MS = 250
/** A DTLS peer repeats itself after one second, and again after three. */
const SILENT_TICKS = { TLS: 2000 / TICK_MS, DTLS: 3500 / TICK_MS }
const TALKATIVE_TICKS = 8000 / TICK_MS
/** A client that opens many connections at once is slow to answer, so it gets this long at first. */
const PATIENT_TICKS = 6000 / TICK_MS
/** For this long after a peer was dropped, those that stall are likely more of its kind. */
const IMPATIENT_MS = 10_000

interface Turn {
  attempt: Attempt
  protocol: Protocol
  start(): void
  startedAt: number
  heardAt: number
}

const waiting: Record<Role, Queue<Turn>> = { client: new Queue(), server: new Queue() }
const running: Record<Role, Set<Turn>> = { client: new Set(), server: new Set() }
let now = 0
let droppedAt = -Infinity
let takesOldest = false
let ticker: NodeJS.Timeout | undefined

function isStalled({ protocol, startedAt, heardAt }: Turn): boolean {
  return now - heardAt >= SILENT_TICKS[protocol] || now - startedAt >= TALKATIVE_TICKS
}

function mayBeDropped(turn: Turn): boolean {
  const isPatient = turn.protocol === 'TLS' && performance.now() - droppedAt > IMPATIENT_MS
  return isPatient ? now - turn.startedAt >= PATIENT_TICKS : isStalled(turn)
}

/**
 * Frees the places of stalled handshakes: a server's are aborted if others wait, and a client's go
 * on but no longer count against the limits.
 */
function tick(): void {
  now++
  for (const turn of [...running.server].filter(mayBeDropped).slice(0, waiting.server.size)) {
    droppedAt = performance.now()
    const message = 'The handshake stalled while others were waiting'
    turn.attempt.abort(ioError(Gio.IOErrorEnum.TIMED_OUT, message))
  }
  for (const turn of running.client) if (isStalled(turn)) running.client.delete(turn)
  startWaiting()
}

/**
 * Takes from each end in turn: the one heard last, so that a queue of silent peers keeps no one out,
 * and the one heard first, so that a stream of newcomers does not either.
 */
function nextOfServer(): Turn | undefined {
  if (waiting.server.size === 0) return undefined
  takesOldest = !takesOldest
  return takesOldest ? waiting.server.shift() : waiting.server.pop()
}

function startWaiting(): void {
  for (const role of ['server', 'client'] as const) {
    while (
      running[role].size < MOST_FOR_A_ROLE &&
      running.client.size + running.server.size < MOST_THREADS
    ) {
      const turn = role === 'server' ? nextOfServer() : waiting.client.shift()
      if (!turn) break
      turn.startedAt = turn.heardAt = now
      running[role].add(turn)
      turn.start()
    }
  }
  if (running.client.size + running.server.size > 0) {
    ticker ??= setInterval(tick, TICK_MS).unref()
  } else {
    clearInterval(ticker)
    ticker = undefined
  }
}

/** Runs a handshake when a thread is free for it. */
export async function withThread<T>(
  role: Role,
  protocol: Protocol,
  attempt: Attempt,
  handshake: () => Promise<T>,
): Promise<T> {
  const { signal } = attempt
  const turn: Turn = { attempt, protocol, start: () => undefined, startedAt: 0, heardAt: 0 }
  signal.throwIfAborted()
  let place = waiting[role].push(turn)
  const listening = onAbort(signal, () => turn.start())
  attempt.onHeard = (): void => {
    turn.heardAt = now
    if (role === 'server' && waiting.server.remove(place)) place = waiting.server.push(turn)
  }
  try {
    await new Promise<void>((resolve) => {
      turn.start = resolve
      startWaiting()
    })
    signal.throwIfAborted()
    attempt.isStalled = (): boolean => mayBeDropped(turn)
    return await handshake()
  } finally {
    attempt.onHeard = attempt.isStalled = undefined
    listening.close()
    waiting[role].remove(place)
    running[role].delete(turn)
    startWaiting()
  }
}
