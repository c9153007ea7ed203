import assert from 'node:assert/strict'
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { temporaryFolder } from '../../support/temporary-folder.mjs'
import { contentsOf, functionXml, installSample, runTypes, sampleGir } from './sample-namespace.mjs'

const ROLL = functionXml('roll', { inner: '<doc xml:space="preserve">Rolls a dïe.</doc>' })

const sampleIn = (out) => readFileSync(join(out, 'Sample-1.0.d.ts'), 'utf8')

describe('node-gio types', () => {
  it('explains its options with --help, and writes nothing', async () => {
    const { code, stdout, out } = await runTypes(['--help'])
    assert.equal(code, 0)
    assert.match(stdout, /^Usage: node-gio types[^]*--out[^]*--list/)
    assert.deepEqual(readdirSync(out), [])
  })

  it('names the installed namespaces with --list', async () => {
    const { env } = await installSample(ROLL)
    const ids = (await runTypes(['--list'], { env })).stdout.trimEnd().split('\n')
    assert.ok(ids.includes('Gio-2.0') && ids.includes('Sample-1.0'))
    assert.deepEqual(ids, ids.toSorted())
  })

  it('exits with 2 for wrong usage', async () => {
    for (const args of [['--outdir', 'a'], ['--out='], ['--out']]) {
      const { code, stderr } = await runTypes(args)
      assert.equal(code, 2)
      assert.match(stderr, /^node-gio: .*--out[^]*Usage:/)
    }
  })

  it('suggests the nearest name and the package for an unknown namespace', async () => {
    const { code, stderr, out } = await runTypes(['Suop-3.0'])
    assert.equal(code, 1)
    assert.match(stderr, /Suop-3\.0 is not installed.*gir1\.2-suop-3\.0.*did you mean "Soup-3\.0"/)
    assert.deepEqual(readdirSync(out), [])
    assert.match((await runTypes(['Gio-9.0'])).stderr, /did you mean "Gio-2\.0"/)
    assert.match((await runTypes(['gio'])).stderr, /did you mean "Gio"/)
  })

  it('asks for the version if several are installed, and refuses two at once', async () => {
    const { env, folder } = await installSample(ROLL)
    await installSample(ROLL, { version: '2.0', folder })
    assert.match((await runTypes(['Sample'], { env })).stderr, /one of Sample-1\.0, Sample-2\.0/)
    const both = await runTypes(['Sample-1.0', 'Sample-2.0'], { env })
    assert.equal(both.code, 1)
    assert.match(both.stderr, /Sample-1\.0 and Sample-2\.0 cannot be declared together.*--out/)
  })

  describe('with a further namespace', () => {
    let sample, first, written

    before(async () => {
      sample = await installSample(
        ROLL +
          '<record name="boolean" c:type="SampleBoolean"/>' +
          functionXml('inlined', { symbol: 'sample_inlined' }),
      )
      first = await runTypes(['Sample-1.0'], { env: sample.env })
      assert.equal(first.code, 0, first.stderr)
      written = contentsOf(first.out)
    })

    it('declares it with all that it needs, and shows its progress', () => {
      assert.match(first.stdout, /^Declared GLib-2\.0, .*Gio-2\.0, .*Sample-1\.0 in /)
      assert.match(first.stderr, /^\[1\/(\d+)\] GLib-2\.0\n[^]*^\[\1\/\1\] Sample-1\.0$/m)
      assert.match(written['Sample-1.0.d.ts'], /Rolls a dïe\.[^]*export function roll\(\): number/)
    })

    it('leaves out a function that the library lacks', () => {
      assert.doesNotMatch(written['Sample-1.0.d.ts'], /inlined/)
    })

    it("leaves out a type that has the name of one of TypeScript's", () => {
      assert.doesNotMatch(written['Sample-1.0.d.ts'], /interface boolean/)
    })

    it('writes the same bytes in another folder, language and time zone', async () => {
      const env = { ...sample.env, LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Apia' }
      const { out } = await runTypes(['Sample', 'Gio-2.0'], { env, cwd: temporaryFolder() })
      assert.ok(isDeepStrictEqual(contentsOf(out), written))
    })

    it('keeps it in later runs, until it is uninstalled', async () => {
      const { out } = first
      writeFileSync(join(out, 'mine.d.ts'), 'export {}')
      await runTypes([], { out, env: sample.env })
      assert.match(sampleIn(out), /roll/)

      const { code, stderr } = await runTypes([], { out })
      assert.equal(code, 0)
      assert.match(stderr, /Sample-1\.0 is no longer declared/)
      assert.ok(!readdirSync(out).includes('Sample-1.0.d.ts'))
      assert.ok(readdirSync(out).includes('mine.d.ts'))
    })
  })

  it('does without the docs if the GIR file is missing', async () => {
    const { gir, env } = await installSample(ROLL)
    rmSync(gir)
    const { code, stderr, out } = await runTypes(['Sample-1.0'], { env })
    assert.equal(code, 0)
    assert.match(stderr, /Sample-1\.0 has no docs/)
    assert.match(sampleIn(out), /g_random_int.*\nexport function roll\(\): number/)
  })

  it('names a damaged GIR file, and writes nothing', async () => {
    const { gir, env } = await installSample(ROLL)
    writeFileSync(gir, sampleGir(ROLL).slice(0, -40))
    const { code, stderr, out } = await runTypes(['Sample-1.0'], { env })
    assert.equal(code, 1)
    assert.ok(stderr.includes(`node-gio: ${gir} is damaged`), stderr)
    assert.deepEqual(readdirSync(out), [])
  })

  it('never overwrites a file that it did not write', async () => {
    const out = temporaryFolder()
    writeFileSync(join(out, 'index.d.ts'), 'export {}')
    const { code, stderr } = await runTypes([], { out })
    assert.equal(code, 1)
    assert.match(stderr, /index\.d\.ts was not written by "node-gio types"/)
    assert.deepEqual(contentsOf(out), { 'index.d.ts': 'export {}' })
  })

  it('says so if it cannot write to the folder', async () => {
    const out = join(temporaryFolder(), 'a-file')
    writeFileSync(out, '')
    const { code, stderr } = await runTypes([], { out })
    assert.equal(code, 1)
    assert.match(stderr, /^node-gio: cannot write to .*a-file.*--out/m)
  })
})
