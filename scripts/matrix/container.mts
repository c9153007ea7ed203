// Follows docs/containers.md: builds in one bare root, and runs the result in another.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../build/project.mjs'
import { outputOf } from '../run-command.mjs'
import { DebianRoot } from './debian-root.mjs'

function createWith(path: string, suite: string, node: string, purposes: string[]): DebianRoot {
  const list = `source scripts/install/package-table.sh; packages_for apt "$@"`
  const packages = outputOf(['bash', '-c', list, 'list', ...purposes], { cwd: root }).split('\n')
  const debian = new DebianRoot(path)
  debian.create(suite, node)
  debian.run('root', '/', ['apt-get', 'update', '-qq'])
  debian.run('root', '/', ['apt-get', 'install', '-qq', '--no-install-recommends', ...packages])
  return debian
}

/** The first stage. Gives the folder of a project with the package installed. */
function buildApp(path: string, suite: string, node: string): string {
  const builder = createWith(path, suite, node, ['build'])
  const app = join(builder.path, 'app')
  // Of the last run's project, npm would keep the package, whose version is the same.
  rmSync(join(app, 'node_modules', 'node-gio'), { recursive: true, force: true })
  rmSync(join(app, 'package-lock.json'), { force: true })
  mkdirSync(app, { recursive: true })
  writeFileSync(join(app, 'package.json'), '{ "private": true }\n')
  const tarball = outputOf(['npm', 'pack', '--silent', '--pack-destination', app], { cwd: root })
  const variables = ['npm_config_build_from_source=true', 'npm_config_nodedir=/usr/local']
  builder.run('root', '/app', ['env', ...variables, 'npm', 'install', `./${tarball}`])
  return app
}

/** The second stage. */
function runApp(app: string, path: string, suite: string, node: string): void {
  const runner = createWith(path, suite, node, ['run'])
  const home = '/home/nobody'
  mkdirSync(join(runner.path, home), { recursive: true, mode: 0o555 })
  rmSync(join(runner.path, 'app'), { recursive: true, force: true })
  cpSync(app, join(runner.path, 'app'), { recursive: true, verbatimSymlinks: true })
  const doctor = ['node_modules/.bin/node-gio', 'doctor']
  runner.run('nobody', '/app', doctor)

  createWith(runner.path, suite, node, ['tls', 'bus'])
  for (const file of ['etc/machine-id', 'var/lib/dbus/machine-id']) {
    rmSync(join(runner.path, file), { force: true })
  }
  cpSync(join(root, 'test/package/container-program.mjs'), join(runner.path, 'app/program.mjs'))
  runner.run('nobody', '/app', ['dbus-run-session', ...doctor, '--require=tls,dtls,session-bus'])
  runner.run('nobody', '/app', ['node', 'program.mjs'])
}

/** `node` is a prefix from `installNode`. */
export function testContainer(folder: string, suite: string, node: string): void {
  const app = buildApp(join(folder, 'build'), suite, node)
  runApp(app, join(folder, 'run'), suite, node)
}
