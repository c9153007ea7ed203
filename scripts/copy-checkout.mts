import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './build/project.mjs'
import { outputOf, run } from './run-command.mjs'

function gitIn(folder: string, ...args: string[]): void {
  const settings = ['safe.directory=*', 'user.name=copy', 'user.email=', 'commit.gpgSign=false']
  const env = { ...process.env, GIT_DIR: join(folder, '.git'), GIT_WORK_TREE: folder }
  run(['git', ...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd: folder, env })
}

/**
 * Makes a folder a git repository of the checkout's sources as they are now, committed or not.
 * What was built there before stays.
 */
export function copyCheckout(folder: string): void {
  mkdirSync(folder, { recursive: true })
  if (existsSync(join(folder, '.git'))) {
    gitIn(folder, 'rm', '-qrf', '--ignore-unmatch', '.')
    rmSync(join(folder, '.git'), { recursive: true })
  }

  const list = ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']
  for (const file of outputOf(list, { cwd: root }).split('\0')) {
    if (file === '' || !existsSync(join(root, file))) continue
    cpSync(join(root, file), join(folder, file), { preserveTimestamps: true })
  }

  gitIn(folder, 'init', '-q', '-b', 'main')
  gitIn(folder, 'add', '-A')
  gitIn(folder, 'commit', '-qnm', 'Copy')
}
