// Installs the package as users do. It compiles both addons several times, so it is not part of
// `npm test`: run `npm run test:package`.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { copyCheckout } from '../../scripts/copy-checkout.mjs'
import { installNode } from '../../scripts/matrix/node-versions.mjs'
import { projectRoot, runCommand } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'

const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))

// What `npm run` added would tell the inner npm about this project rather than the user's.
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(?!config_(registry|nodedir)$)/.test(name))
    .map((name) => [name, undefined]),
)
env.PATH = process.env.PATH.replace(/[^:]*(node_modules\/\.bin|node-gyp-bin):/g, '')
// node-gtk's build would download the headers that came with this Node.js.
const prefix = join(process.execPath, '../..')
if (existsSync(join(prefix, 'include/node'))) env.npm_config_nodedir = prefix
env.JOBS = process.env.JOBS ?? 'max'

function attempt(cwd, [command, ...args], moreEnv = {}) {
  return runCommand(command, args, { cwd, env: { ...env, ...moreEnv } })
}

async function succeed(cwd, command, moreEnv) {
  const { code, stdout, stderr } = await attempt(cwd, command, moreEnv)
  assert.equal(code, 0, `${command.join(' ')} failed:\n${stdout}${stderr}`)
  return stdout
}

function emptyProject() {
  const folder = temporaryFolder()
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n')
  return folder
}

/** Declares the tests of a project in which the package has been installed. */
function itWorksIn(project) {
  const compilers = {
    "this project's TypeScript": join(projectRoot, 'node_modules/.bin/tsc'),
    'the latest TypeScript': 'node_modules/.bin/tsc',
  }
  for (const [name, tsc] of Object.entries(compilers)) {
    it(`reads a file from ESM and CommonJS, compiled by ${name}`, async () => {
      await succeed(project, ['npm', 'install', '-D', 'typescript@latest', '@types/node@20'])
      cpSync(join(import.meta.dirname, 'programs'), project, { recursive: true })
      writeFileSync(join(project, 'notes.txt'), 'héllo')

      const options = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node']
      await succeed(project, [tsc, ...options, 'read-file.mts', 'read-file.cts'])
      assert.equal(await succeed(project, ['node', 'read-file.mjs']), 'héllo\n')
      assert.equal(await succeed(project, ['node', 'read-file.cjs']), 'héllo\n')
    })
  }

  it('gives the same names and values to import and require, for every entry point', async () => {
    const entries = Object.keys(manifest.exports).filter((entry) => entry !== './package.json')
    const source = `
      import assert from 'node:assert/strict'
      import { createRequire } from 'node:module'
      for (const entry of process.argv.slice(1)) {
        const imported = await import(entry)
        const required = createRequire(import.meta.url)(entry)
        assert.notDeepEqual(Object.keys(required), [])
        for (const name in required) assert.equal(imported[name], required[name], name)
      }`
    const specifiers = entries.map((entry) => join('node-gio', entry))
    await succeed(project, ['node', '--input-type=module', '-e', source, ...specifiers])
  })

  it('provides the node-gio command', async () => {
    const nodeGio = (...args) => succeed(project, ['npx', '--no', '--', 'node-gio', ...args])
    assert.equal(await nodeGio('--version'), `${manifest.version}\n`)
    const { stdout } = await attempt(project, ['npx', '--no', 'node-gio', 'doctor', '--json'], {
      DBUS_SESSION_BUS_ADDRESS: `unix:path=${project}/no-bus`,
    })
    assert.equal(JSON.parse(stdout).ok, true, stdout)
  })
}

describe('the package', () => {
  let tarball, files, mirror

  before(async () => {
    const folder = temporaryFolder()
    const pack = ['npm', 'pack', '--json', '--pack-destination', folder]
    const [packed] = JSON.parse(await succeed(projectRoot, pack))
    tarball = join(folder, packed.filename)
    files = packed.files.map((file) => file.path)

    // Stands in for the host of node-gtk's prebuilt binaries and has none, so that it compiles.
    mirror = createServer((_request, response) => response.writeHead(404).end())
    await once(mirror.listen(0, '127.0.0.1'), 'listening')
    env.npm_config_node_gtk_binary_host_mirror = `http://127.0.0.1:${mirror.address().port}/`
  })

  after(() => mirror?.close())

  it('holds only what users need', () => {
    const needed = [
      /^(package\.json|README\.md|LICENSE|binding\.gyp)$/,
      /^dist\/.*\.(js|d\.ts)$/,
      /^native\/[^/]*\.(cc|h)$/,
      /^typings\/(?!generated\/).*\.ts$/,
      /^scripts\/(install\/.*\.sh|setup\/system-packages\.txt)$/,
    ]
    assert.deepEqual(
      files.filter((file) => !needed.some((pattern) => pattern.test(file))),
      [],
    )
  })

  it('fails to install without headers, before anything compiles, with the command to run', async () => {
    const install = ['npm', 'install', '--foreground-scripts', tarball]
    const { code, stdout, stderr } = await attempt(emptyProject(), install, {
      PKG_CONFIG_LIBDIR: temporaryFolder(),
      PKG_CONFIG_PATH: undefined,
    })
    assert.notEqual(code, 0)
    assert.match(stderr, /sudo apt install .*libgirepository1\.0-dev/)
    assert.doesNotMatch(stdout + stderr, /node-pre-gyp/)
  })

  describe('installed from its tarball', () => {
    const project = emptyProject()
    before(() => succeed(project, ['npm', 'install', tarball]))

    itWorksIn(project)

    it('passes publint and are-the-types-wrong', async () => {
      // As installed, since the declarations of the namespaces are generated then.
      const installed = join(temporaryFolder(), 'installed.tgz')
      const skipped = ['--exclude=build', '--exclude=node_modules']
      const archive = ['tar', '-czf', installed, ...skipped, '--transform=s/^node-gio/package/']
      await succeed(join(project, 'node_modules'), [...archive, 'node-gio'])

      await succeed(projectRoot, ['node_modules/.bin/publint', 'run', '--strict', installed])
      await succeed(projectRoot, ['node_modules/.bin/attw', '--profile', 'node16', installed])
    })
  })

  describe('installed without its scripts', () => {
    /** Runs the commands that follow each of the given words in the error, with `flags` added. */
    async function followAdvice(project, parts, moreEnv, flags = []) {
      const program = ['node', '-p', 'require("node-gio").GLib.pathGetBasename("/a/b")']
      const { code, stderr } = await attempt(project, program, moreEnv)
      assert.equal(code, 1)
      assert.match(stderr, /install scripts were skipped/)

      for (const part of parts) {
        const [, command] = new RegExp(`${part}.*:\\n +(.*)`).exec(stderr)
        await succeed(project, [...command.split(' '), ...flags], moreEnv)
      }
      assert.equal(await succeed(project, program, moreEnv), 'b\n')
      assert.ok(existsSync(join(project, 'node_modules/node-gio/typings/generated/index.d.ts')))
    }

    it('says on import how to build it with npm 12, even under ignore-scripts', async () => {
      const project = emptyProject()
      const node = installNode(26, temporaryFolder())
      const newest = { PATH: `${node}/bin:${env.PATH}`, npm_config_nodedir: node }
      writeFileSync(join(project, '.npmrc'), 'ignore-scripts=true\n')
      await succeed(project, ['npm', 'install', tarball], newest)
      await followAdvice(project, ['With npm 12', 'build it with'], newest)
    })

    it('says on import how to build it with pnpm', async () => {
      const [project, tools] = [emptyProject(), emptyProject()]
      await succeed(tools, ['npm', 'install', 'pnpm@latest'])
      const withPnpm = { PATH: `${tools}/node_modules/.bin:${env.PATH}`, XDG_DATA_HOME: tools }
      // Its status tells of the scripts that it skipped.
      await attempt(project, ['pnpm', 'add', tarball], withPnpm)
      await followAdvice(project, ['With pnpm'], withPnpm, ['--all'])
    })
  })

  describe('installed from a git URL', () => {
    const project = emptyProject()
    before(() => {
      const repository = temporaryFolder()
      copyCheckout(repository)
      return succeed(project, ['npm', 'install', `git+file://${repository}`])
    })

    itWorksIn(project)
  })
})
