import assert from 'node:assert/strict'
import { GLib, loadNamespace } from 'node-gio'
import { outputOf } from '../../support/output-of.mjs'

describe("a text's length", () => {
  it('takes -1, also where C has no sign', () => {
    for (const all of [-1, -1n, 2n ** 64n - 1n]) {
      const file = new GLib.KeyFile()
      file.loadFromData('[a]\nb=ü', all, GLib.KeyFileFlags.NONE)
      assert.equal(file.getString('a', 'b'), 'ü')
    }
  })

  it('may be left out where it is last, and nowhere else', () => {
    assert.equal(GLib.markupEscapeText('ü<'), 'ü&lt;')
    assert.throws(() => GLib.utf8Normalize('a', undefined, GLib.NormalizeMode.NFC), /"len"/)
  })

  it('counts bytes, and ends within the text and between characters', () => {
    assert.equal(GLib.utf8Strup('üa', 2), 'Ü')
    for (const length of [1, 4, -2]) assert.throws(() => GLib.utf8Strup('üa', length), RangeError)
  })

  it('may come before its text', () => {
    const pattern = GLib.PatternSpec.new('*ü')
    assert.equal(pattern.match(-1, 'aü', null), true)
    assert.throws(() => pattern.match(1e6, 'aü', null), /"stringLength" must be at most 3/)
  })

  it('is told from the length of something else', () => {
    const NM = loadNamespace('NM', '1.0')
    const rule = NM.IPRoutingRule.new(2)
    rule.setFrom('10.0.0.0', 24)
    assert.equal(rule.getFromLen(), 24)
  })

  it('counts characters where C does, and is checked together with a start', async () => {
    await outputOf(`import assert from 'node:assert/strict'
      import { loadNamespace } from 'node-gio'
      const Gtk = loadNamespace('Gtk', '4.0'), Pango = loadNamespace('Pango', '1.0')
      assert.equal(Gtk.EntryBuffer.new('üöä', 2).text, 'üö')
      assert.equal(Gtk.EntryBuffer.new('üöä').text, 'üöä')
      assert.throws(() => new Gtk.EntryBuffer().setText('üöä', 4), /at most 3.* characters/)
      const itemize = () => Pango.itemize(new Pango.Context(), 'abc', 2, 2, new Pango.AttrList())
      assert.throws(itemize, RangeError)`)
  })
})
