// A program that saves under a fault from outside: node saver.mjs limited|endless FOLDER SOURCES SEED
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Gio } from 'node-gio'
import { chanceOf, pause } from './chance.mjs'
import { SAVES, checkSave, sourceFor, versionOf } from './saves.mjs'

const [mode, folder, sources, seed, size] = process.argv.slice(2)
const chance = chanceOf(Number(seed))
const never = new AbortController().signal
const file = Gio.File.newForPath(join(folder, 'file'))

if (mode === 'limited') {
  // The source is larger than the limit on what this process writes.
  const given = { folder, source: sourceFor(sources, size), size: Number(size) }
  for (const way of Object.keys(SAVES)) {
    const from = { file, source: Gio.File.newForPath(given.source), signal: never }
    const save = async () => SAVES[way]({ ...from, bytes: versionOf(given.size) })
    // On one file system a move writes nothing.
    if (way === 'moveAsync' && !process.env.FAULT_ACROSS_MOUNTS) continue
    const failed = await save().then(
      () => false,
      (error) => error.name === 'GError',
    )
    const failedAgain = Boolean(await checkSave(chance, way, given))
    if (!failed || !failedAgain || !existsSync(given.source)) console.log(`${way} did not fail`)
  }
} else {
  // A line on stdin makes it exit, at some moment of a save.
  process.stdin.once('data', () => process.exit(0))
  console.log('saving')
  for (;;) {
    const bytes = versionOf(10 + chance.below(400_000))
    const source = Gio.File.newForPath(sourceFor(sources, 'next'))
    writeFileSync(source.getPath(), bytes)
    await SAVES[chance.pick(Object.keys(SAVES))]({ file, source, bytes, signal: never })
    await pause(chance)
  }
}
