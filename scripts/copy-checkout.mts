import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './build/project.mjs'
import { outputOf, run } from './run-command.mjs'

const BUILT = ['node_modules', 'build', 'dist', '.cache']

/**
 * Makes a folder a git repository of the checkout's sources as they are now, committed or not.
 * What was built there before stays.
 */
export function copyCheckout(folder: string): void {
  mkdirSync(folder, { recursive: true })
  for (const name of readdirSync(folder)) {
    if (!BUILT.includes(name)) rmSync(join(folder, name), { recursive: true })
  }

  const list = ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']
  for (const file of outputOf(list, { cwd: root }).split('\0')) {
    if (file === '' || !existsSync(join(root, file))) continue
    cpSync(join(root, file), join(folder, file), { preserveTimestamps: true })
  }

  const settings = ['safe.directory=*', 'user.name=copy', 'user.email=', 'commit.gpgSign=false']
  const git = ['git', ...settings.flatMap((setting) => ['-c', setting])]
  const env = { ...process.env, GIT_DIR: join(folder, '.git'), GIT_WORK_TREE: folder }
  for (const args of [
    ['init', '-q', '-b', 'main'],
    ['add', '-A'],
    ['commit', '-qnm', 'Copy'],
  ]) {
    run([...git, ...args], { cwd: folder, env })
  }
}
