import { missingSystemFile, REBUILD_ADVICE } from '../../seam/load-failure'
import { installCommands, type InstallCommands } from '../../seam/system-packages'
import type { Finding, ProbeName } from './probe'
import { runProbe } from './run-probe'

export type CheckName = 'node' | ProbeName

/** What to do about a failed check, with a command for each package manager if packages help. */
export type Fix = { advice: string } & Partial<InstallCommands>

/** One line of the doctor's report, and one element of its JSON. */
export interface Result {
  name: CheckName
  title: string
  required: boolean
  /** 'skipped' means that the check depends on another that failed. */
  status: 'ok' | 'failed' | 'skipped'
  detail: string
  fix?: Fix
}

interface Check {
  name: CheckName
  title: string
  /** Only some programs need it. */
  optional?: true
  needs?: CheckName[]
  fix(detail: string): Fix
}

const runtimeFix = (): Fix => ({ advice: 'Install the libraries:', ...installCommands('run') })
const tlsFix = (): Fix => ({ advice: 'Install glib-networking:', ...installCommands('tls') })

function addonFix(detail: string): Fix {
  if (missingSystemFile(detail)) return runtimeFix()
  return {
    advice: `Install the packages below, then ${REBUILD_ADVICE}\nThe packages:`,
    ...installCommands('build'),
  }
}

const CHECKS: Check[] = [
  { name: 'node', title: 'Node.js', fix: () => ({ advice: 'Install Node.js 20.19 or later.' }) },
  { name: 'node-gio', title: 'node-gio addon', fix: addonFix },
  { name: 'node-gtk', title: 'node-gtk addon', fix: addonFix },
  { name: 'typelibs', title: 'Typelibs', needs: ['node-gio', 'node-gtk'], fix: runtimeFix },
  {
    name: 'glib',
    title: 'GLib',
    needs: ['typelibs'],
    fix: () => ({ advice: 'Move to a release with GLib 2.74 or later, such as Debian 12.' }),
  },
  { name: 'tls', title: 'TLS backend', optional: true, needs: ['typelibs'], fix: tlsFix },
  { name: 'dtls', title: 'DTLS backend', optional: true, needs: ['typelibs'], fix: tlsFix },
  {
    name: 'session-bus',
    title: 'Session bus',
    optional: true,
    needs: ['typelibs'],
    fix: () => ({
      advice: 'Run under dbus-run-session, or call startTestBus() in tests. Both need:',
      ...installCommands('bus'),
    }),
  },
]

/** The checks whose failure is only a warning, unless they are asked for. */
export const OPTIONAL_CHECKS: string[] = CHECKS.filter((check) => check.optional).map(
  (check) => check.name,
)

function checkNode(): Finding {
  const version = process.versions.node
  const ok = version.localeCompare('20.19', 'en', { numeric: true }) >= 0
  return { ok, detail: ok ? version : `${version} is older than 20.19` }
}

/** A loader's message goes on with a list of modules, and node-gio's own with a fix. */
function summarize(detail: string): string {
  if (detail.startsWith('Cannot find module')) return `not built for Node.js ${process.version}`
  return detail.replace(/^node-gio: /, '').replace(/(; install it with|\n).*/s, '')
}

/** Runs every check, allowing each some seconds. */
export function runChecks(alsoRequired: string[], seconds: number): Result[] {
  const passed = new Set<CheckName>()

  return CHECKS.map(({ name, title, optional, needs = [], fix }): Result => {
    const about = { name, title, required: !optional || alsoRequired.includes(name) }
    const unmet = needs.filter((need) => !passed.has(need))
    if (unmet.length > 0) {
      return { ...about, status: 'skipped', detail: `needs ${unmet.join(' and ')}` }
    }

    const { ok, detail } = name === 'node' ? checkNode() : runProbe(name, seconds)
    if (!ok) return { ...about, status: 'failed', detail: summarize(detail), fix: fix(detail) }
    passed.add(name)
    return { ...about, status: 'ok', detail }
  })
}
