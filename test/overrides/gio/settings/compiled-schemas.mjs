import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'

let folder

/** A folder with the compiled form of ./schemas. */
export function compiledSchemas() {
  if (folder === undefined) {
    folder = temporaryFolder()
    const args = ['--targetdir', folder, join(import.meta.dirname, 'schemas')]
    execFileSync('glib-compile-schemas', args, { stdio: 'pipe' })
  }
  return folder
}
