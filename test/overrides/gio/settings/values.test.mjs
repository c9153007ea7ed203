import assert from 'node:assert/strict'
import { Gio, GLib, GObject, registerClass, waitForSignal } from 'node-gio'
import { collectGarbage } from '../../../support/collect-garbage.mjs'
import { compiledSchemas } from './compiled-schemas.mjs'

describe('Gio.Settings', () => {
  let source, settings
  before(() => (source = Gio.SettingsSchemaSource.newFromDirectory(compiledSchemas(), null, false)))
  const schema = (id = 'org.example.Editor') => source.lookup(id, false)
  beforeEach(() => (settings = Gio.Settings.newFull(schema(), Gio.memorySettingsBackendNew())))

  describe('with plain values', () => {
    it('reads what it wrote, and the default after a reset', () => {
      const values = {
        dark: true,
        font: 'Süß %s',
        size: [1, 2],
        limit: 2n ** 64n - 1n,
        counts: { a: 1 },
        wrap: 'word',
        marks: [],
      }
      for (const [key, value] of Object.entries(values)) {
        settings.set(key, value)
        assert.deepEqual(settings.get(key), value)
      }
      assert.equal(settings.getValue('size').print(true), '(1, 2)')
      settings.reset('size')
      assert.deepEqual(settings.get('size', '(ii)'), [640, 480])
    })

    it('tells a watcher each new value of its key, until it is closed', () => {
      const seen = []
      const watcher = settings.watch('tab-width', 'i', (width) => seen.push(width))
      for (const width of [2, 2, 8]) settings.set('tab-width', width)
      settings.set('dark', true)
      settings.reset('tab-width')
      watcher.close()
      watcher.close()
      settings.set('tab-width', 3)
      assert.deepEqual(seen, [2, 8, 4])
    })

    it('holds delayed writes back until they are applied', () => {
      const other = Gio.Settings.newFull(schema(), settings.backend)
      settings.delay()
      settings.set('font', 'Sans')
      assert.deepEqual([settings.get('font'), other.get('font')], ['Sans', 'Mono'])
      settings.apply()
      assert.equal(other.get('font'), 'Sans')
    })

    it('throws for a key that is not writable', () => {
      const locked = Gio.Settings.newFull(schema(), Gio.nullSettingsBackendNew())
      assert.throws(
        () => locked.set('dark', true),
        /key "dark" of "org.example.Editor" is not writable/,
      )
    })

    it('makes an action of a key, and reaches a child', () => {
      settings.createAction('dark').activate()
      settings.createAction('wrap').activate('word')
      assert.deepEqual([settings.get('dark'), settings.getEnum('wrap')], [true, 1])
      assert.equal(settings.getChild('profile').path, '/org/example/editor/profile/')
    })
  })

  describe('of a relocatable schema that has a child with a fixed path', () => {
    const at = (id) => Gio.Settings.newFull(schema(id), settings.backend, '/a/')

    it('leaves that child out, and refuses it by name', () => {
      const id = 'org.example.Editor.Template'
      assert.deepEqual([schema(id).listKeys(), schema(id).listChildren()], [['title'], ['profile']])
      assert.deepEqual([at(id).listKeys(), at(id).listChildren()], [['title'], ['profile']])
      assert.equal(at(id).getChild('profile').path, '/a/profile/')
      assert.equal(at(id).settingsSchema.getPath(), null)
      assert.throws(() => at(id).getChild('fixed'), /has no child "fixed" .* fits its path/)
    })

    it('may have nothing else', () => {
      const bare = at('org.example.Editor.Bare')
      assert.deepEqual([bare.listKeys(), bare.listChildren()], [[], []])
    })
  })

  it('has the keys of a schema that its own extends, but not the children', () => {
    const letter = Gio.Settings.newFull(schema('org.example.Editor.Letter'), settings.backend)
    letter.set('title', 'Hello')
    assert.equal(letter.getString('title'), 'Hello')
    assert.throws(() => letter.getChild('profile'), /inherits the child "profile"/)
  })

  describe('bound to a property', () => {
    it('follows it both ways, also once the settings are out of reach', async () => {
      const client = new Gio.SocketClient()
      Gio.Settings.newFull(schema(), settings.backend).bind('dark', client, 'enableProxy')
      settings.bind('socket', client, 'type', Gio.SettingsBindFlags.GET)
      await collectGarbage()
      assert.equal(client.enableProxy, false)
      client.enableProxy = true
      settings.set('socket', 'datagram')
      assert.deepEqual([settings.get('dark'), client.type], [true, Gio.SocketType.DATAGRAM])
      Gio.Settings.unbind(client, 'enableProxy')
      settings.set('dark', false)
      assert.equal(client.enableProxy, true)
    })

    it('works with a property declared in JavaScript', () => {
      class BoundView extends GObject.Object {
        static properties = { tabWidth: { type: 'int' } }
      }
      registerClass(BoundView)
      const view = new BoundView()
      settings.bind('tab-width', view, 'tabWidth')
      assert.equal(view.tabWidth, 4)
      view.tabWidth = 8
      assert.equal(settings.get('tab-width'), 8)
    })

    it('refuses a binding on which GLib aborts or complains', () => {
      const client = new Gio.SocketClient()
      assert.throws(
        () => settings.bind('offset', client, 'timeout'),
        /default -1, but .*"timeout".* guint/,
      )
      assert.throws(() => settings.bind('font', client, 'type'), /default 'Mono', but .*"stream"/)
      assert.throws(
        () => settings.bind('marks', client, 'tlsValidationFlags'),
        /default \['tabs'\]/,
      )
      assert.throws(
        () => settings.bind('font', client, 'timeout'),
        /'timeout'.*not compatible.*'font'/,
      )
      assert.throws(() => settings.bind('dark', client, 'tsl'), /no property "tsl"/)
      assert.throws(() => settings.bindWritable('dark', client, 'timeout', false), /timeout/)
      const { INVERT_BOOLEAN } = Gio.SettingsBindFlags
      assert.throws(
        () => settings.bind('tab-width', client, 'timeout', INVERT_BOOLEAN),
        /INVERT_BOOLEAN/,
      )
    })
  })

  describe('given a mistake', () => {
    it('names a schema that is not installed', () => {
      const backend = Gio.memorySettingsBackendNew()
      for (const make of [
        () => new Gio.Settings({ schemaId: 'no.such' }),
        () => new Gio.Settings({ schema: 'no.such' }),
        () => Gio.Settings.new('no.such'),
        () => Gio.Settings.newWithPath('no.such', '/a/'),
        () => Gio.Settings.newWithBackend('no.such', backend),
        () => Gio.Settings.newWithBackendAndPath('no.such', backend, '/a/'),
      ]) {
        assert.throws(make, /schema "no.such" is not installed; compile it/)
      }
      assert.throws(() => new Gio.Settings(), /schemaId/)
      assert.throws(
        () => new Gio.Settings({ schemaId: 'a', settingsSchema: schema() }),
        /needs either/,
      )
    })

    it('names a path that does not fit the schema', () => {
      const relocatable = schema('org.example.Editor.Profile')
      for (const make of [
        (settingsSchema, path) => new Gio.Settings({ settingsSchema, path }),
        (settingsSchema, path) => Gio.Settings.newFull(settingsSchema, null, path),
      ]) {
        assert.throws(() => make(relocatable), /is relocatable, so it needs a path/)
        assert.throws(() => make(schema(), '/other/'), /fixed path "\/org\/example\/editor\/"/)
        for (const path of ['', 'a/', '/a', '/a//b/'])
          assert.throws(() => make(relocatable, path), /with a slash at each end/)
        assert.equal(make(relocatable, '/a/b/').get('name'), 'default')
      }
    })

    it('names an unknown key in every method that takes one', async () => {
      const keyless = /^(getChild|getHasUnapplied)$/
      const methods = Object.getOwnPropertyNames(Gio.Settings.prototype).filter(
        (name) =>
          /^(get|set(?!tings)|bind|reset|rangeCheck|isWritable|createAction|watch)/.test(name) &&
          !keyless.test(name),
      )
      assert.ok(methods.length > 30)
      for (const name of methods.filter((each) => !/Mapp(ed|ing)/.test(each))) {
        assert.throws(() => settings[name]('drak'), /has no key "drak"; did you mean "dark"/, name)
        for (const key of ['.path', 'profile/', ''])
          assert.throws(() => settings[name](key), /has no key/)
      }
      assert.throws(() => schema().getKey('drak'), /has no key "drak"/)
      assert.throws(() => settings.on('changed::drak', () => {}), /has no key "drak"/)
      await assert.rejects(waitForSignal(settings, 'changed::drak'), /has no key "drak"/)
    })

    it('refuses a backend written in JavaScript', () => {
      class OwnBackend extends Gio.SettingsBackend {}
      registerClass(OwnBackend)
      assert.throws(() => new OwnBackend(), /Gio.SettingsBackend/)
    })

    it('names a child that is unknown, not installed or at another path', () => {
      for (const name of ['profil', 'lost', 'misplaced'])
        assert.throws(() => settings.getChild(name), new RegExp(`has no child "${name}"`))
    })

    it('names the key and its type', () => {
      assert.throws(() => settings.getInt('font'), /key "font" .* has the type "s", not "i"/)
      assert.throws(() => settings.setUint('offset', 1), /has the type "i", not "u"/)
      assert.throws(() => settings.get('size', 'ai'), /has the type "\(ii\)", not "ai"/)
      assert.throws(() => settings.set('size', [1, 'x']), /key "size" .*\[1\] must be/)
      assert.throws(() => settings.set('font'), /key "font" .* must be a string/)
      assert.throws(
        () => settings.setValue('dark', GLib.Variant.pack('i', 1)),
        /must have the type "b"/,
      )
      const number = GLib.Variant.pack('i', 1)
      assert.throws(() => settings.rangeCheck('wrap', number), /must have the type "s"/)
      assert.throws(() => schema().getKey('wrap').rangeCheck(number), /must have the type "s"/)
      assert.throws(() => settings.getEnum('font'), /key "font" .* not declared with enum/)
      assert.throws(() => settings.getEnum('socket'), /'socket'/)
      assert.throws(() => settings.setFlags('wrap', 1), /not declared with flags/)
    })

    it('names the key and its range, and keeps the value', () => {
      for (const [write, message] of [
        [() => settings.set('tab-width', 17), /"tab-width" .* must be from 1 to 16; got 17/],
        [() => settings.setInt('tab-width', 0), /must be from 1 to 16; got 0/],
        [() => settings.setString('wrap', 'char'), /must be one of "none", "word"; got 'char'/],
        [() => settings.setStrv('marks', ['x']), /must be made of "tabs", "spaces"/],
        [() => settings.setEnum('wrap', 9), /"wrap"/],
        [() => settings.setFlags('marks', 4), /"marks"/],
      ]) {
        assert.throws(write, { name: 'RangeError', message })
      }
      assert.deepEqual(
        ['tab-width', 'wrap', 'marks'].map((key) => settings.getUserValue(key)),
        [null, null, null],
      )
    })
  })
})
