import assert from 'node:assert/strict'
import { GLib, GObject, Gio } from 'node-gio'
import { temporaryFile } from '../support/files.mjs'

describe('functions whose annotations differ between versions of GLib', () => {
  it('match, replace and split in a string', () => {
    const digits = GLib.Regex.new('\\d+', 0, 0)
    assert.equal(digits.replace('é 12 b', -1, 0, '<\\0>', 0), 'é <12> b')
    assert.equal(digits.replaceLiteral('a 12 b', -1, 0, '\\0', 0), 'a \\0 b')
    assert.deepEqual(digits.splitFull('a1b2c', -1, 0, 0, 0), ['a', 'b', 'c'])
    assert.equal(digits.matchFull('1 a 23', -1, 1, 0)[1].fetch(0), '23')
    assert.equal(GLib.Regex.escapeString('a.b', -1), 'a\\.b')
    assert.throws(() => digits.replace('a', 100, 0, '', 0), RangeError)
  })

  it('take arrays of strings', () => {
    assert.equal(GLib.strjoinv('-', ['a', 'b']), 'a-b')
    assert.equal(GLib.strvLength(['a', 'b']), 2)
    assert.equal(GLib.strvContains(['a', 'b'], 'b'), true)
    assert.equal(GLib.strvEqual(['a'], ['b']), false)
  })

  it('leave borrowed results alone', () => {
    assert.equal(GLib.strrstr('a-b-c', '-'), '-c')
    assert.equal(GLib.strstrLen('a-b-c', -1, '-'), '-b-c')
    assert.equal(GLib.strrstrLen('a-b-c', -1, '+'), null)
    const mapped = GLib.MappedFile.new(temporaryFile('abc').getPath(), false)
    assert.throws(() => mapped.getContents(), /use getBytes/)
    assert.equal(mapped.getBytes().toString(), 'abc')
  })

  it('hand a string over to a value', () => {
    const value = new GObject.Value()
    value.init(GObject.typeFromName('gchararray'))
    value.takeString('héllo')
    assert.equal(value.getString(), 'héllo')
    value.unset()
  })

  it('take a file name that is not UTF-8', () => {
    assert.equal(Gio.Vfs.getLocal().getFileForPath('/caf\udce9').getUri(), 'file:///caf%E9')
  })
})
