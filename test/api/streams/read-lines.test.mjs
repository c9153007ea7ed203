import assert from 'node:assert/strict'
import { Readable } from 'node:stream'
import fc from 'fast-check'
import { Gio, fromReadable, readLines } from 'node-gio'
import { collect, streamOf } from '../../support/files.mjs'

const lines = (bytes, options) => collect(readLines(streamOf(bytes), options))
const utf16le = (text) => Buffer.from(text, 'utf16le')
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)).buffer)
const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': utf16le,
  'UTF-16BE': (text) => utf16le(text).swap16(),
  'UTF-32LE': utf32le,
  'UTF-32BE': (text) => utf32le(text).swap32(),
}

describe('readLines', () => {
  it('splits at LF, CRLF and CR, with or without a last one', async () => {
    assert.deepEqual(await lines('a\nb\r\n\r\nc\rd'), ['a', 'b', '', 'c', 'd'])
    assert.deepEqual(await lines('a\n'), ['a'])
    assert.deepEqual(await lines('\n'), [''])
    assert.deepEqual(await lines(''), [])
  })

  for (const [encoding, encode] of Object.entries(ENCODERS)) {
    it(`reads ${encoding} by its byte-order mark or by its name`, async () => {
      const text = 'héllo ✓\r\n😀'
      assert.deepEqual(await lines(encode(`\ufeff${text}`)), ['héllo ✓', '😀'])
      assert.deepEqual(await lines(encode(`\ufeff${text}`), { encoding: 'latin1' }), [
        'héllo ✓',
        '😀',
      ])
      assert.deepEqual(await lines(encode(text), { encoding }), ['héllo ✓', '😀'])
    })
  }

  it('reads a stated legacy encoding', async () => {
    assert.deepEqual(await lines(Buffer.from([0x80, 0xe9]), { encoding: 'windows-1252' }), ['€é'])
    assert.deepEqual(await lines(Buffer.from([0x93, 0xfa]), { encoding: 'Shift_JIS' }), ['日'])
  })

  it('gives the same lines wherever the chunks are cut', async () => {
    const line = fc.string({ unit: fc.constantFrom('a', 'é', '✓', '😀'), minLength: 1 })
    const property = fc.asyncProperty(
      fc.array(line),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom(...Object.values(ENCODERS)),
      fc.integer({ min: 1, max: 9 }),
      async (expected, ending, encode, size) => {
        const bytes = encode(`\ufeff${expected.join(ending)}`)
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
          bytes.subarray(index * size, (index + 1) * size),
        )
        assert.deepEqual(await collect(readLines(fromReadable(Readable.from(chunks)))), expected)
      },
    )
    await fc.assert(property, { seed: 1, numRuns: 60 })
  })

  it('gives the good lines, then names the undecodable one and the remedy', async () => {
    const reader = readLines(streamOf(Buffer.from('fine\ncaf\xe9\n', 'latin1')))
    assert.equal((await reader.next()).value, 'fine')
    await assert.rejects(reader.next(), {
      codeName: 'INVALID_DATA',
      message: /line 2 is not UTF-8 text; state its encoding/,
    })
  })

  it('refuses UTF-16 without a mark, and text that stops inside a character', async () => {
    await assert.rejects(lines(utf16le('plain\n')), /NUL byte, as UTF-16/)
    await assert.rejects(lines(utf16le('\ufeffab').subarray(0, 5)), /line 1 is not UTF-16LE/)
    await assert.rejects(lines(Buffer.from('✓').subarray(0, 2)), /line 1 is not UTF-8/)
  })

  it('refuses an endless line at its limit, and closes the stream', async () => {
    const endless = Gio.File.newForPath('/dev/zero').read()
    await assert.rejects(
      collect(readLines(endless)),
      /^RangeError: .*line 1 is longer than 16777216 bytes/,
    )
    assert.equal(endless.isClosed(), true)
    assert.deepEqual(await lines('abc\r\n', { maxLineLength: 3 }), ['abc'])
    await assert.rejects(lines('abcd\n', { maxLineLength: 3 }), RangeError)
  })

  it('refuses wrong arguments at once', () => {
    assert.throws(() => readLines('text'), /must be a Gio.InputStream/)
    assert.throws(
      () => readLines(streamOf(''), { encoding: 'klingon' }),
      /encoding that iconv knows/,
    )
    assert.throws(() => readLines(streamOf(''), { maxLineLength: 0 }), RangeError)
  })

  it('refuses options that it would otherwise ignore', () => {
    assert.throws(() => lines('a', 'latin1'), /options must be a plain object/)
    assert.throws(() => lines('a', { encodng: 'latin1' }), /"encodng".*"encoding"/)
  })

  it('gives no more lines after an abort, though it has read them', async () => {
    const controller = new AbortController()
    const iterator = readLines(streamOf('a\nb\n'), { signal: controller.signal })
    await iterator.next()
    controller.abort()
    await assert.rejects(iterator.next(), { name: 'AbortError' })
  })

  it('stops on abort', async () => {
    const controller = new AbortController()
    const silent = fromReadable(new Readable({ read() {} }))
    const reading = collect(readLines(silent, { signal: controller.signal }))
    controller.abort()
    await assert.rejects(reading, { name: 'AbortError' })
    assert.equal(silent.isClosed(), true)
  })
})
