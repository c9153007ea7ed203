import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../run-command.mjs'

/**
 * Gives a prefix with bin/node, bin/npm and the headers of the latest release of a major version.
 * They come from the npm registry, so the matrix needs no other source of downloads.
 */
export function installNode(major: number, cache: string): string {
  const prefix = join(cache, `node-${major}`)
  if (existsSync(prefix)) return prefix

  const name = `node-linux-${process.arch}`
  const download = join(cache, 'download')
  rmSync(download, { recursive: true, force: true })
  const options = ['--prefix', download, '--no-save', '--ignore-scripts', '--no-bin-links']
  // The newest Node.js also tries npm 12, which blocks the install scripts that were not approved.
  run(['npm', 'install', ...options, `${name}@${major}`, major >= 26 ? 'npm@12' : 'npm@11'])

  const node = join(download, 'node_modules', name)
  mkdirSync(join(node, 'lib', 'node_modules'), { recursive: true })
  renameSync(join(download, 'node_modules', 'npm'), join(node, 'lib', 'node_modules', 'npm'))
  for (const command of ['npm', 'npx']) {
    symlinkSync(`../lib/node_modules/npm/bin/${command}-cli.js`, join(node, 'bin', command))
  }
  renameSync(node, prefix)
  return prefix
}
