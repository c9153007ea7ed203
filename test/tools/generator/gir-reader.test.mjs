import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryFolder } from '../../support/temporary-folder.mjs'
import { functionXml, sampleGir } from './sample-namespace.mjs'
import { source } from '../../support/sources.mjs'

const { readGir } = source('tools/generator/gir-reader')

const girWith = (doc) => sampleGir(functionXml('roll', { inner: `<doc>${doc}</doc>` }))

function docIn(contents) {
  const path = join(temporaryFolder(), 'Sample-1.0.gir')
  writeFileSync(path, contents)
  return readGir(path, 'Sample-1.0').docs.get('Sample.roll').text
}

describe('reading a GIR file', () => {
  it('resolves entities, and takes CDATA as it is', () => {
    assert.equal(docIn(girWith('a &lt; b &amp;&#x2713;')), 'a < b &✓')
    assert.equal(docIn(girWith('<![CDATA[<type name="a"/> b]]>')), '<type name="a"/> b')
  })

  it('keeps characters whole across its reads', () => {
    const text = '✓😀'.repeat(30_000)
    assert.ok(docIn(girWith(text)) === text)
  })

  it('accepts a byte-order mark and CRLF', () => {
    assert.equal(docIn(`\ufeff${girWith('a\nb').replaceAll('\n', '\r\n')}`), 'a\nb')
  })

  const gir = girWith('text')
  for (const [fault, contents] of Object.entries({
    'is empty': '',
    'is cut off': gir.slice(0, gir.length / 2),
    'is no XML': Buffer.from([0, 255, 1, 2]),
    'has crossed tags': gir.replace('</doc>', '</dock>'),
    'has a broken attribute': gir.replace('name="guint32"', 'name="guint32'),
    'has an unknown entity': girWith('&nothing;'),
    'describes another namespace': gir.replace('name="Sample"', 'name="Other"'),
  })) {
    it(`names a file that ${fault}`, () => {
      assert.throws(() => docIn(contents), /Sample-1\.0\.gir is damaged \(.+\); reinstall/)
    })
  }
})
