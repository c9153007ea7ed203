// Saves, copies and reads, with the aborts and the oracles of test/faults/.
import assert from 'node:assert/strict'
import { mkdtempSync } from 'node:fs'
import { identity } from '../../api/tls/certificates.mjs'
import { STREAMS, abortReads } from '../../faults/reads.mjs'
import { SAVES, abortSave, checkSave } from '../../faults/saves.mjs'

export function start({ counter, repeat, tooLarge, folder: parent }) {
  const newFolder = () => mkdtempSync(`${parent}/`)
  const ways = Object.keys(SAVES)
  const copies = ways.filter((way) => /^(copy|move)/.test(way))
  // Makes the certificates of the TLS stream now, since that blocks.
  identity()

  for (const [name, choice, rest] of [
    ['saves', ways.filter((way) => !copies.includes(way)), 40],
    ['copies and moves', copies, 80],
  ]) {
    const [made, aborted] = [counter(`${name} made`), counter(`${name} aborted`)]
    const places = { folder: newFolder(), sources: newFolder() }
    repeat(name, rest, async (chance) => {
      if (await abortSave(chance, chance.pick(choice), places)) aborted()
      else made()
    })
  }

  const [limited, folder] = [counter('saves stopped by the write limit'), newFolder()]
  // On one file system a move writes nothing.
  const writers = ways.filter((way) => way !== 'moveAsync')
  repeat('saves past the write limit', 150, async (chance) => {
    await abortSave(chance, 'replaceContentsAsync', { folder, sources: parent })
    const error = await checkSave(chance, chance.pick(writers), { folder, ...tooLarge })
    assert.ok(error, 'a save has passed the write limit')
    if (error.name === 'GError' && error.codeName !== 'CANCELLED') limited()
  })

  const [read, rejected] = [counter('streams read to their end'), counter('reads aborted')]
  repeat('reads', 100, async (chance) => {
    const options = { folder: parent, buffered: chance.below(2) === 0, lines: 12 }
    rejected(await abortReads(chance, chance.pick(Object.keys(STREAMS)), options))
    read()
  })
}
