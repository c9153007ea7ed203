// Figures as the text and the Markdown reports both print them.
import type { Machine } from './machine.mjs'
import type { Reading } from './row.mjs'
import type { Verdict } from './run-row.mjs'
import type { Summary } from './statistics.mjs'

function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 })
}

function duration(seconds: number): string {
  if (seconds < 1e-3) return `${figure(seconds * 1e6)} µs`
  return seconds < 1 ? `${figure(seconds * 1e3)} ms` : `${figure(seconds)} s`
}

export function ratio(value: number): string {
  return `${figure(value)}×`
}

export function timeWithSpread({ median, spread }: Summary): string {
  return `${duration(median)} ±${Math.round(spread * 100)}%`
}

function outcome(holds: boolean): string {
  return holds ? 'holds' : 'MISSED'
}

export function verdictText(verdict: Verdict): string {
  const [value, limit] =
    'seconds' in verdict
      ? [duration(verdict.value), duration(verdict.seconds)]
      : [`${ratio(verdict.value)} ${verdict.against}`, ratio(verdict.atMost)]
  return `${value} (≤ ${limit}: ${outcome(verdict.holds)})`
}

export function readingText({ value, unit, atMost }: Reading): string {
  return `${figure(value)}${unit} (≤ ${figure(atMost)}${unit}: ${outcome(value <= atMost)})`
}

export function machineText({ hardware, versions, load }: Machine): string {
  const software = Object.entries(versions).map((entry) => entry.join(' '))
  return `${hardware}; ${software.join(', ')}; load average ${load.toFixed(1)} at the start.`
}
