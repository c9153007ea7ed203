// Runs `npm start` and `npm test` in fresh copies of the checkout, on other Node.js and GLib versions.
import { mkdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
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

interface Options {
  targets: Map<string, Target>
  folder: string
  reuse?: boolean
  help?: boolean
  mochaArguments: string[]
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

const USAGE = `Usage: npm run test:matrix -- [options] [TARGET...] [-- MOCHA_ARGUMENT...]

Targets, all by default: ${[...TARGETS.keys()].join(' ')}

Options:
  --reuse          Keep what the last run installed and built, rather than start bare
  --folder FOLDER  Where the targets are built (default: .cache/matrix)
  -h, --help       Show this text

CXXFLAGS and JOBS reach every build.`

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

function test(name: string, { node, suite, container }: Target, options: Options): void {
  const folder = join(options.folder, name)
  if (!options.reuse) rmSync(folder, { recursive: true, force: true })
  const prefix = installNode(node, options.folder)
  if (container && suite) return testContainer(folder, suite, prefix)

  const runThere = suite
    ? prepareInRoot(folder, prefix, suite)
    : prepareOnThisSystem(folder, prefix)
  try {
    runThere(['npm', 'start'])
  } finally {
    runThere(['sh', '-c', PRINT_VERSIONS])
    runThere(['npm', 'test', '--', ...options.mochaArguments])
  }
}

function parse(args: string[]): Options {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const { values, positionals } = parseArgs({
    args: args.slice(0, end),
    allowPositionals: true,
    options: {
      reuse: { type: 'boolean' },
      folder: { type: 'string', default: join(root, '.cache', 'matrix') },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.folder === '') throw new Error('--folder needs the name of a folder')
  const targets = (positionals.length > 0 ? positionals : [...TARGETS.keys()]).map((name) => {
    const target = TARGETS.get(name)
    if (!target) throw new Error(`unknown target ${JSON.stringify(name)}`)
    return [name, target] as const
  })
  return {
    ...values,
    // npm runs scripts in the checkout, but the caller means a folder seen from where they stand.
    folder: resolve(process.env.INIT_CWD ?? '.', values.folder),
    targets: new Map(targets),
    mochaArguments: args.slice(end + 1),
  }
}

function main(args: string[]): number {
  let options: Options
  try {
    options = parse(args)
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : String(error)}\n\n${USAGE}`)
    return 2
  }
  if (options.help) {
    console.log(USAGE)
    return 0
  }

  mkdirSync(options.folder, { recursive: true })
  const results = new Map<string, 'passed' | 'FAILED'>()
  for (const [name, target] of options.targets) {
    console.log(`\n=== ${name}`)
    try {
      test(name, target, options)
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
