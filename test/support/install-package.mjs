import { cpSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot } from './run-program.mjs'

/**
 * Puts the package into a folder's node_modules, and gives its path there. It is a copy, so that
 * declaring more namespaces leaves the checkout as it is.
 */
export function installPackage(folder) {
  const installed = join(folder, 'node_modules', 'node-gio')
  for (const path of ['package.json', 'dist', 'typings']) {
    cpSync(join(projectRoot, path), join(installed, path), { recursive: true })
  }
  for (const path of ['build', 'node_modules', 'scripts']) {
    symlinkSync(join(projectRoot, path), join(installed, path))
  }
  for (const path of ['node_modules/@types', 'node_modules/node-gtk']) {
    symlinkSync(join(projectRoot, path), join(folder, path))
  }
  return installed
}
