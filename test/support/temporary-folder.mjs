import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

let parent

/** The path of a new, empty folder, which is removed when this process exits. */
export function temporaryFolder() {
  if (parent === undefined) {
    parent = realpathSync(mkdtempSync(join(tmpdir(), 'node-gio-')))
    process.on('exit', () => rmSync(parent, { recursive: true, force: true, maxRetries: 3 }))
  }
  return mkdtempSync(join(parent, 't'))
}
