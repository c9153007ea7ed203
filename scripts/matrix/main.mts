// Runs `npm start` and `npm test` in fresh copies of the checkout, on other Node.js and GLib versions.
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../build/project.mjs'
import { copyCheckout } from '../copy-checkout.mjs'
import { run } from '../run-command.mjs'
import { testContainer } from './container.mjs'
import { DebianRoot, USER } from './debian-root.mjs'
import { installNode } from './node-versions.mjs'

interface Target {
  node: number
  /** The Debian release to run in. Without one, the target runs on this system. */
  suite?: string
  /** Tries the packed library as an image would run it, rather than the suite. */
  container?: true
}

const TARGETS = new Map<string, Target>([
  ['node20', { node: 20 }],
  ['node22', { node: 22 }],
  ['node24', { node: 24 }],
  ['node26', { node: 26 }],
  ['debian13', { node: 24, suite: 'trixie' }],
  ['debian-testing', { node: 26, suite: 'testing' }],
  ['container', { node: 22, suite: 'trixie', container: true }],
])

const USAGE = `Usage: npm run test:matrix -- [--reuse] [TARGET...] [-- MOCHA_ARGUMENT...]
Targets, all by default: ${[...TARGETS.keys()].join(' ')}
  --reuse  Keep what the last run installed and built, rather than start bare`

const CACHE = join(root, '.cache', 'matrix')
const PRINT_VERSIONS =
  'echo "Node.js $(node -v), libuv $(node -p process.versions.uv), GLib $(pkg-config --modversion glib-2.0)"'

type Runner = (command: string[]) => void

function prepareOnThisSystem(folder: string, node: string): Runner {
  copyCheckout(folder)
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/.test(name))
  const env = { ...Object.fromEntries(inherited), PATH: `${node}/bin:${process.env.PATH}` }
  return (command) => run(command, { cwd: folder, env })
}

function prepareInRoot(folder: string, node: string, suite: string): Runner {
  const debian = new DebianRoot(folder)
  const checkout = `/home/${USER}/node-gio`
  debian.create(suite, node)
  copyCheckout(join(folder, checkout))
  debian.run('root', '/', ['chown', '-R', `${USER}:`, checkout])
  return (command) => debian.run(USER, checkout, command)
}

function test(folder: string, { node, suite, container }: Target, mochaArguments: string[]): void {
  const prefix = installNode(node, CACHE)
  if (container && suite) return testContainer(folder, suite, prefix)

  const runThere = suite
    ? prepareInRoot(folder, prefix, suite)
    : prepareOnThisSystem(folder, prefix)
  try {
    runThere(['npm', 'start'])
  } finally {
    runThere(['sh', '-c', PRINT_VERSIONS])
    runThere(['npm', 'test', '--', ...mochaArguments])
  }
}

function main(args: string[]): number {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const own = args.slice(0, end)
  const names = own.filter((name) => name !== '--reuse')
  if (names.some((name) => !TARGETS.has(name))) {
    console.error(USAGE)
    return names.includes('--help') ? 0 : 2
  }

  mkdirSync(CACHE, { recursive: true })
  const results = new Map<string, 'passed' | 'FAILED'>()
  for (const [name, target] of TARGETS) {
    if (names.length > 0 && !names.includes(name)) continue
    console.log(`\n=== ${name}`)
    try {
      const folder = join(CACHE, name)
      if (!own.includes('--reuse')) rmSync(folder, { recursive: true, force: true })
      test(folder, target, args.slice(end + 1))
      results.set(name, 'passed')
    } catch (error) {
      console.error(error instanceof Error ? error.message : error)
      results.set(name, 'FAILED')
    }
  }

  console.log()
  for (const [name, result] of results) console.log(`${name}: ${result}`)
  return [...results.values()].includes('FAILED') ? 1 : 0
}

process.exitCode = main(process.argv.slice(2))
