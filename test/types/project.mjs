// Users' projects, with node-gio installed and its declarations freshly generated.
import assert from 'node:assert/strict'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { installPackage } from '../support/install-package.mjs'
import { buildLibraryDeclarations } from '../support/library-declarations.mjs'
import { projectRoot, runCommand, runFile } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'

export const COMPILERS = {
  "the project's TypeScript": 'node_modules/typescript/bin/tsc',
  'TypeScript 7': 'node_modules/typescript-7/node_modules/typescript/bin/tsc',
}

/** Runs `node-gio types` in a project. */
export async function declare(folder, args) {
  const command = join(folder, 'node_modules/node-gio/dist/cli/main.js')
  const { code, stderr } = await runFile(command, { args: ['types', ...args], cwd: folder })
  assert.equal(code, 0, stderr)
}

/** The folder of a new project, which has the given namespaces beside GLib, GObject and Gio. */
export async function createProject(namespaces) {
  await buildLibraryDeclarations()
  const folder = temporaryFolder()
  rmSync(join(installPackage(folder), 'typings/generated'), { recursive: true })
  await declare(folder, namespaces)
  return folder
}

let gnome

/** One project with GTK, libadwaita and libsoup, for all tests: it takes seconds to make. */
export function gnomeProject() {
  return (gnome ??= createProject(['Soup-3.0', 'Gtk-4.0', 'Adw-1']))
}

/** Compiles a project with this tsconfig.json, and fails with the compiler's messages. */
export async function assertCompiles(folder, compiler, configuration) {
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(configuration))
  const tsc = join(projectRoot, compiler)
  const { code, stdout, stderr } = await runCommand(process.execPath, [tsc], { cwd: folder })
  assert.ok(code === 0, stdout + stderr)
}
