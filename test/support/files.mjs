import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Gio } from 'node-gio'
import { temporaryFolder } from './temporary-folder.mjs'

/** A Gio.File in a new temporary folder. Without contents, it does not exist yet. */
export function temporaryFile(contents) {
  const path = join(temporaryFolder(), 'file')
  if (contents !== undefined) writeFileSync(path, contents)
  return Gio.File.newForPath(path)
}

/** A Gio.InputStream over bytes or text. */
export function streamOf(bytes) {
  return Gio.MemoryInputStream.newFromBytes(bytes)
}

/** `Array.fromAsync`, which Node 20 lacks. */
export async function collect(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}
