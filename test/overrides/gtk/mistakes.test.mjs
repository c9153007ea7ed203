import { useDisplay } from '../../support/displays.mjs'
import { outputOf } from '../../support/output-of.mjs'

for (const version of ['3.0', '4.0']) {
  describe(`mistakes with GTK ${version}`, () => {
    const display = useDisplay('x11')
    const run = (env, body) =>
      outputOf(
        `import assert from 'node:assert/strict'
        import { inspect } from 'node:util'
        import { loadNamespace } from 'node-gio'
        const Gtk = loadNamespace('Gtk', '${version}'), Gdk = loadNamespace('Gdk', '${version}')
        const ui = (name) => '<interface><object class="' + name + '" id="it"/></interface>'
        ${body}`,
        { env },
      )

    for (const first of [
      'new Gtk.Label()',
      "Gtk.Label.new('a')",
      "Gtk.Builder.newFromString(ui('GtkLabel')).getObject('it')",
    ]) {
      it(`initialises it for ${first}`, () =>
        run(display.env, `assert.ok(${first} instanceof Gtk.Label)`))
    }

    it('throws without a display, except from what needs none', () =>
      run(
        { NO_AT_BRIDGE: '1' },
        `assert.ok(Gtk.Builder.newFromString(ui('GtkAdjustment')).getObject('it'))
        assert.equal(new Gtk.TextBuffer().getCharCount(), 0)
        class Mine extends Gtk.Box {}
        for (const use of [
          () => new Gtk.Window(),
          () => new Mine(),
          () => Gtk.TreeViewColumn.new(),
          () => Gtk.Builder.newFromString(ui('GtkLabel')),
          () => Gtk.init(null),
        ]) assert.throws(use, /no display could be opened/)`,
      ))

    it('throws where C would abort on bad input', () =>
      run(
        display.env,
        `assert.throws(() => Gtk.Builder.newFromFile('/none.ui'), /none.ui/)
        assert.throws(() => Gtk.Builder.newFromResource('/none.ui'), /none.ui/)
        assert.throws(() => Gtk.Builder.newFromString(ui('NoSuchClass')), /NoSuchClass/)
        for (const name of ['GtkWidget', 'GtkEditable', 'GBytes'])
          assert.throws(() => Gtk.Builder.newFromString(ui(name)), /is abstract|is not a class/)
        assert.throws(() => new Gtk.Button().setDetailedActionName('a('), /an action such as/)
        assert.throws(() => new Gtk.Application().setAccelsForAction('a(', []), /an action such as/)
        if (Gdk.Texture) {
          assert.throws(() => Gdk.Texture.newFromResource('/none.png'), /none.png/)
          const { PropertyAnimationTarget } = loadNamespace('Adw', '1')
          assert.throws(() => PropertyAnimationTarget.new(new Gtk.Label(), 'nope'), /nope/)
        }`,
      ))

    it('prints no text that an entry hides', () =>
      run(
        display.env,
        `const text = 'hunter2', hiding = [new Gtk.Entry({ text, visibility: false })]
        if (Gtk.PasswordEntry) {
          const Adw = loadNamespace('Adw', '1')
          Adw.init()
          hiding.push(new Gtk.PasswordEntry({ text }), new Adw.PasswordEntryRow({ text }))
        }
        for (const each of [...hiding, hiding[0].buffer])
          assert.doesNotMatch(inspect(each, { depth: 3 }), /hunter2/)
        assert.match(inspect(new Gtk.Entry({ text })), /hunter2/)`,
      ))
  })
}

describe('a notification', () => {
  it('is not shown before Notify.init', () =>
    outputOf(`import assert from 'node:assert/strict'
      import { loadNamespace } from 'node-gio'
      const { Notification } = loadNamespace('Notify', '0.7')
      assert.throws(() => Notification.new('a', null, null).show(), /Notify.init/)`))
})
