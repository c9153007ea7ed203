import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { GLib, GObject, Gio } from 'node-gio'
import { temporaryFile } from '../../support/files.mjs'

const shown = (value, options) => inspect(value, { breakLength: Infinity, ...options })

describe('console.log', () => {
  it('shows a variant with its type', () => {
    const variant = GLib.Variant.pack('a{sv}', { size: GLib.Variant.pack('t', 3) })
    assert.equal(shown(variant), 'GLib.Variant<a{sv}> { size: GLib.Variant<t> 3n }')
  })

  it('shows a file by its path or URI, and its info by attribute', () => {
    assert.equal(shown([Gio.File.newForPath('/a b')]), "[ Gio.File '/a b' ]")
    assert.equal(shown(Gio.File.newForUri('resource:///a')), "Gio.File 'resource:///a'")
    const info = temporaryFile('abc').queryInfo('standard::size', 0)
    assert.equal(shown(info), "Gio.FileInfo { 'standard::size': '3' }")
  })

  it('shows an error with its domain and code', async () => {
    const error = await temporaryFile()
      .readAsync()
      .catch((error) => error)
    assert.match(
      shown(error),
      /^GError: .*No such file[^]*domain: 'g-io-error-quark',\s+code: 1,\s+codeName: 'NOT_FOUND'/,
    )
  })

  it('shows a URI without its password', () => {
    const uri = GLib.Uri.parse('ftp://me:secret@localhost/a', GLib.UriFlags.HAS_PASSWORD)
    assert.equal(shown(uri), "GLib.Uri 'ftp://me@localhost/a'")
  })

  it('leaves out raw pointers', () => {
    assert.equal(
      shown(Gio.MemoryOutputStream.newResizable()),
      'Gio.MemoryOutputStream { size: 0n, dataSize: 0n }',
    )
  })

  it('shows an object with its properties', () => {
    const text = shown(Gio.SimpleAction.new('quit', GLib.VariantType.new('s')))
    assert.match(text, /^Gio.SimpleAction \{ .*name: 'quit'/)
    assert.match(text, /parameterType: GLib.VariantType 's'/)
  })

  it('shows the fields of a subclass, and stops at a cycle or the depth', () => {
    class Link extends GObject.Object {
      static properties = { next: { type: GObject.Object } }
      note = 'own'
    }
    const link = new Link()
    link.next = link
    assert.equal(shown(link, { depth: null }), "Link { next: [Link], note: 'own' }")
    assert.equal(shown([link], { depth: 0 }), '[ [Link] ]')
    link.next = null
  })

  it('shows prototypes and classes without calling into C', () => {
    for (const each of [Gio.File.prototype, Gio.Menu.prototype, GLib.Variant.prototype, Gio.Menu]) {
      assert.equal(typeof shown(each), 'string')
    }
  })
})
