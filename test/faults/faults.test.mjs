// Random aborts, write limits, kills and collections. See chance.mjs for a longer or another run.
import assert from 'node:assert/strict'
import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { runCommand, startFile } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'
import { chanceOf, rounds, seed } from './chance.mjs'
import { folderOnOtherMount } from './other-mount.mjs'
import { STREAMS, abortReads } from './reads.mjs'
import { SAVES, abortSave, isWhole, sourceFor, versionOf } from './saves.mjs'

const SAVER = join(import.meta.dirname, 'saver.mjs')
/** For what costs a process or a whole stream. */
const longRounds = Math.ceil(rounds / 12)

function folderWithOldFile() {
  const folder = temporaryFolder()
  writeFileSync(join(folder, 'file'), versionOf(9))
  return folder
}

describe(`injected faults (FAULT_SEED=${seed})`, function () {
  this.timeout(120_000 * longRounds)
  let chance
  beforeEach(() => (chance = chanceOf(seed)))

  for (const way of Object.keys(SAVES)) {
    it(`leave the old file or the new one when they abort ${way}`, async () => {
      const folder = temporaryFolder()
      const places = [temporaryFolder(), folderOnOtherMount() ?? temporaryFolder()]
      for (let round = 0; round < rounds; round++)
        await abortSave(chance, way, { folder, sources: chance.pick(places) })
    })
  }

  it('leave the old file, or none, when a write passes the limit', async () => {
    for (let round = 0; round < longRounds; round++) {
      for (const [folder, expected] of [
        [folderWithOldFile(), [versionOf(9)]],
        [temporaryFolder(), []],
      ]) {
        const other = folderOnOtherMount()
        const sources = other ?? temporaryFolder()
        const [blocks, size] = [1 + chance.below(90), 100_000 + chance.below(100_000)]
        writeFileSync(sourceFor(sources, size), versionOf(size))
        const saver = [process.execPath, SAVER, 'limited', folder, sources, chance.below(1e9), size]
        const { code, stdout, stderr } = await runCommand(
          'sh',
          ['-c', 'ulimit -f "$0" && exec "$@"', blocks, ...saver].map(String),
          { env: { FAULT_ACROSS_MOUNTS: other } },
        )
        assert.deepEqual({ code, stdout, stderr }, { code: 0, stdout: '', stderr: '' })
        const left = readdirSync(folder).map((name) => readFileSync(join(folder, name)))
        assert.deepEqual(left, expected)
      }
    }
  })

  it('leave a whole file when the process is killed, and nothing else when it exits', async () => {
    for (let round = 0; round < 4 * longRounds; round++) {
      const [folder, sources] = [folderWithOldFile(), folderOnOtherMount() ?? temporaryFolder()]
      const args = ['endless', folder, sources, String(chance.below(1e9))]
      const saver = startFile(SAVER, { args })
      await saver.nextLine()
      await setTimeout(chance.below(150))
      const kills = round % 2 === 0
      if (kills) saver.kill('SIGKILL')
      else saver.stdin.write('\n')
      const { code, stderr } = await saver.exited
      assert.deepEqual({ code, stderr }, { code: kills ? null : 0, stderr: '' })
      assert.ok(isWhole(readFileSync(join(folder, 'file'))))
      if (!kills) assert.deepEqual(readdirSync(folder), ['file'])
    }
  })

  for (const kind of Object.keys(STREAMS)) {
    it(`lose no byte of ${kind}`, async () => {
      const folder = temporaryFolder()
      for (let round = 0; round < longRounds; round++)
        for (const buffered of [false, true]) await abortReads(chance, kind, { folder, buffered })
    })
  }
})
