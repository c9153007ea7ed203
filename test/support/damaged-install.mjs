import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot } from './run-program.mjs'
import { temporaryFolder } from './temporary-folder.mjs'

const ADDON = 'build/Release/node_gio.node'
const MODULES = join(projectRoot, 'node_modules')

/**
 * A copy of the built package to damage. `addon` turns the bytes of our addon into other bytes, or
 * into null to leave it out; `nodeGtkIsBuilt: false` leaves out node-gtk's. Gives its folder.
 */
export function damagedInstall({ addon = (bytes) => bytes, nodeGtkIsBuilt = true }) {
  const folder = temporaryFolder()
  for (const path of ['package.json', 'dist', 'scripts/setup/system-packages.txt']) {
    cpSync(join(projectRoot, path), join(folder, path), { recursive: true })
  }

  const bytes = addon(readFileSync(join(projectRoot, ADDON)))
  mkdirSync(join(folder, ADDON, '..'), { recursive: true })
  if (bytes) writeFileSync(join(folder, ADDON), bytes)

  mkdirSync(join(folder, 'node_modules'))
  for (const name of readdirSync(MODULES)) {
    const [from, to] = [join(MODULES, name), join(folder, 'node_modules', name)]
    if (name !== 'node-gtk' || nodeGtkIsBuilt) symlinkSync(from, to)
    else cpSync(from, to, { recursive: true, filter: (path) => !/\/(binding|build)$/.test(path) })
  }
  return folder
}

/** Makes an addon ask for a library that no system has. */
export function needAbsentLibrary(bytes) {
  const copy = Buffer.from(bytes)
  copy.write('libgirepository-0.0.so.0', copy.indexOf('libgirepository-1.0.so.1'))
  return copy
}
