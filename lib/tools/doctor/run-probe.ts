import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import type { Finding, ProbeName } from './probe'

/** Runs a probe in its own process. A crash or a hang is a finding too. */
export function runProbe(name: ProbeName, seconds: number): Finding {
  const { output, error, signal, status } = spawnSync(
    process.execPath,
    [join(__dirname, 'probe.js'), name],
    {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
      timeout: seconds * 1000,
      killSignal: 'SIGKILL',
    },
  )
  if (error) {
    const isLate = 'code' in error && error.code === 'ETIMEDOUT'
    return { ok: false, detail: isLate ? `no answer within ${seconds} s` : error.message }
  }
  const [, , stderr, finding] = output
  if (finding) return JSON.parse(finding) as Finding
  return { ok: false, detail: `the check crashed (${signal ?? status}): ${stderr?.trim()}` }
}
