// Calls that need a screen, or a library that the quick tests do without.
import assert from 'node:assert/strict'
import { runProgram, startCommand } from '../support/run-program.mjs'

describe('a call whose memory C keeps or frees', () => {
  let screen, env
  before(async () => {
    screen = startCommand('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'])
    env = { DISPLAY: `:${await screen.nextLine()}`, GTK_A11Y: 'none', NO_AT_BRIDGE: '1' }
  })
  after(() => screen.kill())

  function works(behaviour, id, body) {
    const [name, version] = id.split('-')
    it(behaviour, async () => {
      const { code, signal, stderr } = await runProgram(
        `import assert from 'node:assert/strict'
        import { GLib, loadNamespace } from 'node-gio'
        import { collectGarbage } from '${new URL('../support/collect-garbage.mjs', import.meta.url)}'
        const ${name} = loadNamespace('${name}', '${version}')
        ${body}`,
        { env: { ...env, G_SLICE: 'always-malloc', MALLOC_PERTURB_: '165' } },
      )
      assert.deepEqual({ code, signal }, { code: 0, signal: null }, stderr)
    })
  }

  works(
    'keeps the functions of a layout, and the name of a controller',
    'Gtk-4.0',
    `Gtk.init()
    const layoutManager = Gtk.CustomLayout.new(null, () => [3, 4, -1, -1], () => {})
    const [box, click] = [new Gtk.Box({ layoutManager }), new Gtk.GestureClick()]
    click.setStaticName('click')
    await collectGarbage()
    assert.deepEqual([box.measure(0, -1)[1], click.getName()], [4, 'click'])`,
  )

  works(
    "leaves a destroyed surface's wrapper its reference",
    'Gdk-4.0',
    `loadNamespace('Gtk', '4.0').init()
    const surface = Gdk.Surface.newToplevel(Gdk.Display.getDefault())
    surface.destroy()
    await collectGarbage()
    assert.equal(surface.isDestroyed(), true)`,
  )

  works(
    'keeps the name of an atom',
    'Gdk-3.0',
    `const atom = Gdk.Atom.internStaticString('AN_ATOM')
    GLib.pathGetBasename('#'.repeat(200))
    assert.equal(atom.name(), 'AN_ATOM')`,
  )

  works(
    'keeps a JSON object for its iterator, until a member is removed',
    'Json-1.0',
    `const node = Json.fromString('{"a": 1, "b": 2}')
    const iter = new Json.ObjectIter()
    iter.initOrdered(node.getObject())
    await collectGarbage()
    assert.equal(iter.nextOrdered()[1], 'a')
    node.getObject().removeMember('a')
    assert.throws(() => iter.nextOrdered(), TypeError)`,
  )

  works(
    'keeps the headers of an iterator',
    'Soup-3.0',
    `const iter = (() => {
      const headers = Soup.MessageHeaders.new(0)
      headers.append('X-A', 'b')
      return Soup.MessageHeadersIter.init(headers)
    })()
    await collectGarbage()
    assert.deepEqual(iter.next(), [true, 'X-A', 'b'])`,
  )

  works(
    "keeps a reader's bytes",
    'GstBase-1.0',
    `const reader = new GstBase.ByteReader()
    reader.init('abcd')
    await collectGarbage()
    assert.deepEqual(reader.getData(3), [true, Buffer.from('abc')])`,
  )

  works(
    'gives the strings that C writes',
    'NM-1.0',
    `const setting = new NM.SettingConnection()
    setting.addPermission('user', 'ann', null)
    assert.deepEqual(setting.getPermission(0), [true, 'user', 'ann', null])`,
  )
})
