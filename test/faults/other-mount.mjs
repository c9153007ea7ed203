import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'

let parent

/** A new folder on another file system than the temporary folders, if the machine has one. */
export function folderOnOtherMount() {
  if (!existsSync('/dev/shm') || statSync('/dev/shm').dev === statSync(tmpdir()).dev)
    return undefined
  if (parent === undefined) {
    parent = mkdtempSync('/dev/shm/node-gio-')
    process.on('exit', () => rmSync(parent, { recursive: true, force: true }))
  }
  return mkdtempSync(`${parent}/t`)
}
