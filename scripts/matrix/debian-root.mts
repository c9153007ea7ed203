import { cpSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputOf, run } from '../run-command.mjs'

const UNSHARE = ['unshare', '--mount', '--propagation=private', '--pid', '--fork', '--kill-child']
const BUILD_SETTINGS = ['CXXFLAGS', 'JOBS']
const EXTRA_CERTIFICATES = '/etc/extra-certificates.pem'

/** The ordinary user of each root, who may use sudo. */
export const USER = 'tester'

/** A bare Debian system in a folder: the essential packages, sudo and Node.js. */
export class DebianRoot {
  constructor(readonly path: string) {}

  /** Builds the root, unless it is there. `node` is a prefix from `installNode`. */
  create(suite: string, node: string): void {
    if (process.getuid?.() !== 0) throw new Error('only root can run debootstrap and chroot')
    if (existsSync(this.path)) return

    const partial = new DebianRoot(`${this.path}.partial`)
    rmSync(partial.path, { recursive: true, force: true })
    mkdirSync(partial.path, { recursive: true })
    // Node.js itself links libatomic.
    const options = ['--variant=minbase', '--include=sudo,libatomic1']
    outputOf([...UNSHARE, '--mount-proc', 'debootstrap', ...options, suite, partial.path])

    cpSync(node, join(partial.path, 'usr/local'), { recursive: true, verbatimSymlinks: true })
    cpSync('/etc/hosts', join(partial.path, 'etc/hosts'), { dereference: true })
    const certificates = process.env.NODE_EXTRA_CA_CERTS
    if (certificates) {
      cpSync(certificates, join(partial.path, EXTRA_CERTIFICATES), { dereference: true })
    }
    // Packages must not start services, as in a container.
    writeFileSync(join(partial.path, 'usr/sbin/policy-rc.d'), 'exit 101\n', { mode: 0o755 })
    writeFileSync(join(partial.path, 'etc/sudoers.d', USER), `${USER} ALL=NOPASSWD: ALL\n`)
    partial.run('root', '/', ['useradd', '--create-home', USER])
    renameSync(partial.path, this.path)
  }

  /** Runs a command inside, with next to nothing of this process's environment. */
  run(user: string, cwd: string, command: string[]): void {
    const variables = [
      `HOME=${user === 'root' ? '/root' : `/home/${user}`}`,
      'PATH=/usr/local/bin:/usr/bin:/usr/sbin:/bin:/sbin',
      'DEBIAN_FRONTEND=noninteractive',
      `npm_config_registry=${outputOf(['npm', 'config', 'get', 'registry'])}`,
      'npm_config_update_notifier=false',
    ]
    for (const name of BUILD_SETTINGS) {
      if (process.env[name]) variables.push(`${name}=${process.env[name]}`)
    }
    if (existsSync(join(this.path, EXTRA_CERTIFICATES))) {
      variables.push(`NODE_EXTRA_CA_CERTS=${EXTRA_CERTIFICATES}`)
    }
    const enter = ['bash', join(import.meta.dirname, 'enter-root.sh'), this.path, user]
    try {
      run([...UNSHARE, ...enter, 'env', '-i', '-C', cwd, ...variables, ...command])
    } catch (cause) {
      throw new Error(`${command.join(' ')} failed in ${this.path}`, { cause })
    }
  }
}
