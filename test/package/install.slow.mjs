// Installs the package as users do. It compiles both addons several times, so it is not part of
// `npm test`: run `npm run test:package`.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { copyCheckout } from '../../scripts/copy-checkout.mjs'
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
env.JOBS = process.env.JOBS ?? 'max'

function attempt(cwd, [command, ...args], moreEnv = {}) {
  return runCommand(command, args, { cwd, env: { ...env, ...moreEnv } })
}

async function succeed(cwd, command) {
  const { code, stdout, stderr } = await attempt(cwd, command)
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
    const project = emptyProject()
    before(() => succeed(project, ['npm', 'install', '--ignore-scripts', tarball]))

    it('says on import how to build it, and that command works', async () => {
      writeFileSync(join(project, '.npmrc'), 'ignore-scripts=true\n')
      const program = ['node', '-p', 'require("node-gio").GLib.pathGetBasename("/a/b")']
      const { code, stderr } = await attempt(project, program)
      assert.equal(code, 1)
      assert.match(stderr, /install scripts were skipped/)

      const [, command] = /build it with:\n +(.*)/.exec(stderr)
      await succeed(project, command.split(' '))
      assert.equal(await succeed(project, program), 'b\n')
      assert.ok(existsSync(join(project, 'node_modules/node-gio/typings/generated/index.d.ts')))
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
