import assert from 'node:assert/strict'
import { useDisplay } from '../../support/displays.mjs'
import { runProgram } from '../../support/run-program.mjs'

describe('what would crash GTK 4 and Adwaita', () => {
  const display = useDisplay('x11')

  async function assertRuns(body) {
    const program = `
      import assert from 'node:assert/strict'
      import { setImmediate } from 'node:timers/promises'
      import { GObject, loadNamespace } from 'node-gio'
      const Gtk = loadNamespace('Gtk', '4.0')
      const Adw = loadNamespace('Adw', '1')
      Adw.init()
      ${body}
      for (let round = 0; round < 3; round++) await setImmediate(gc())`
    const { code, signal, stderr } = await runProgram(program, { env: display.env })
    assert.equal(signal ?? code, 0, stderr)
  }

  it('is refused with the cause', () =>
    assertRuns(`
      assert.throws(() => new Gtk.TextIter(), /getStartIter/)
      assert.throws(() => new Gtk.StackPage(), /needs the property "child"/)
      assert.throws(() => Gtk.NamedAction.new(''), /must not be empty/)
      assert.throws(() => new Gtk.SignalAction({ signalName: '' }), /must not be empty/)
      assert.throws(() => Adw.EnumListModel.new(Gtk.Label), /must be an enum/)
      const pspec = GObject.paramSpecDouble('opacity', 'a', 'b', 0, 1, 0, 3)
      assert.throws(
        () => Adw.PropertyAnimationTarget.newForPspec(new Gtk.Label(), pspec),
        /not one of the object's/,
      )`))

  it('leaves the right uses of the same functions working', () =>
    assertRuns(`
      assert.equal(Gtk.NamedAction.new('a.b').getActionName(), 'a.b')
      assert.equal(Adw.EnumListModel.new(Gtk.Orientation).getNItems(), 2)
      const label = new Gtk.Label()
      const pspec = Adw.PropertyAnimationTarget.new(label, 'opacity').getPspec()
      assert.equal(Adw.PropertyAnimationTarget.newForPspec(label, pspec).getObject(), label)
      label.addCssClass('a', 'b')
      assert.deepEqual(label.getCssClasses(), ['a', 'b'])`))

  it('gives usable iterators from a search without a match', () =>
    assertRuns(`
      const buffer = new Gtk.TextBuffer({ text: 'one two' })
      const search = (text) => {
        const [found, start, end] = buffer.getIterAtOffset(1).forwardSearch(text, 0, null)
        return [found, start.getOffset(), end.getOffset()]
      }
      assert.deepEqual(search('two'), [true, 4, 7])
      assert.deepEqual(search('three'), [false, 1, 1])`))

  it("gives a frustum's planes", () =>
    assertRuns(`
      const { Frustum, Plane, Vec3 } = loadNamespace('Graphene', '1.0')
      const planes = [1, 2, 3, 4, 5, 6].map((constant) => new Plane().init(Vec3.xAxis(), constant))
      const constants = new Frustum().init(...planes).getPlanes().map((each) => each.getConstant())
      assert.deepEqual(constants, [1, 2, 3, 4, 5, 6])`))
})
