import { useDisplay } from '../../support/displays.mjs'
import { outputOf } from '../../support/output-of.mjs'

const COLLECT = new URL('../../support/collect-garbage.mjs', import.meta.url)

for (const version of ['3.0', '4.0']) {
  describe(`what points to another value in GTK ${version}`, () => {
    const display = useDisplay('x11')
    const run = (body) =>
      outputOf(
        `import assert from 'node:assert/strict'
        import { loadNamespace } from 'node-gio'
        import { collectGarbage, collectUntil } from '${COLLECT}'
        const Gtk = loadNamespace('Gtk', '${version}'), Gdk = loadNamespace('Gdk', '${version}')
        ${body}`,
        { env: { ...display.env, G_SLICE: 'always-malloc', MALLOC_PERTURB_: '165' } },
      )

    it('keeps the buffer of an iterator from a handler, a virtual method or a view', () =>
      run(`const iters = []
        class Notes extends Gtk.TextBuffer {
          virtual_markSet(iter) { iters[0] = iter }
        }
        function collectIters() {
          const [notes, plain, view] = [new Notes(), new Gtk.TextBuffer(), new Gtk.TextView()]
          plain.on('mark-set', (iter) => (iters[1] = iter))
          for (const buffer of [notes, plain, view.getBuffer()]) {
            buffer.setText('abc')
            buffer.placeCursor(buffer.getStartIter())
          }
          iters[2] = view.getLineAtY(0)[0]
          view.setBuffer(new Gtk.TextBuffer())
          return view
        }
        globalThis.view = collectIters()
        await collectGarbage()
        assert.deepEqual(iters.map((iter) => iter.getChar()), ['a', 'a', 'a'])`))

    it("checks a text's length in an emission and in a chained-up method", () =>
      run(`class Short extends Gtk.TextBuffer {
          virtual_insertText(iter, text, length) {
            assert.throws(() => super.virtual_insertText(iter, 'é', length), /at most 2/)
            super.virtual_insertText(iter, 'é', -1)
          }
        }
        const [short, plain] = [new Short(), new Gtk.TextBuffer()]
        short.setText('a long text')
        assert.equal(short.text, 'é')
        assert.throws(() => plain.emit('insert-text', plain.getEndIter(), 'a', 4096), RangeError)
        plain.emit('insert-text', plain.getEndIter(), 'ü', -1)
        assert.equal(plain.text, 'ü')`))

    if (version === '3.0') {
      it('keeps an unparented child for the bin that still points to it', () =>
        run(`const bin = new Gtk.Frame()
          bin.add(new Gtk.Label({ label: 'a' }))
          bin.getChild().unparent()
          await collectGarbage()
          assert.equal(bin.getChild().label, 'a')`))
      return
    }

    it('takes an unparented child out of the property that holds it', () =>
      run(`for (const [holder, key] of [
          [new Gtk.Button(), 'child'],
          [new Gtk.Paned(), 'endChild'],
          [new Gtk.Expander({ expanded: true }), 'child'],
        ]) {
          holder[key] = new Gtk.Label()
          holder[key].unparent()
          await collectGarbage()
          assert.equal(holder[key], null)
        }`))

    it('keeps an unparented child only for a container that still lists it', () =>
      run(`const [center, box, button] = [new Gtk.CenterBox(), new Gtk.Box(), new Gtk.Button()]
        const unparented = (child, add) => (add(child), child.unparent(), new WeakRef(child))
        unparented(new Gtk.Label({ label: 'a' }), (child) => center.setStartWidget(child))
        const free = [
          unparented(new Gtk.Label(), (child) => box.append(child)),
          unparented(new Gtk.Popover(), (child) => child.setParent(button)),
        ]
        await collectUntil(() => free.every((child) => !child.deref()))
        // From GTK 4.10 on, a property holds it.
        assert.equal(center.getStartWidget()?.label ?? 'a', 'a')
        assert.deepEqual([box.getFirstChild(), button.getFirstChild()], [null, null])`))

    it('keeps a stack or notebook for the list of its pages', () =>
      run(`const filled = (owner, add) => (owner[add](new Gtk.Label()), owner)
        const lists = [
          filled(new Gtk.Stack(), 'addChild').getPages(),
          filled(new Gtk.Stack(), 'addChild').pages,
          filled(new Gtk.Notebook(), 'appendPage').getPages(),
        ]
        await collectGarbage()
        assert.deepEqual(lists.map((list) => list.getNItems()), [1, 1, 1])`))

    it('keeps the widget and the manager of a layout child, and not their container', () =>
      run(`function layOut(grid, label) {
          grid.attach(label, 0, 0, 1, 1)
          return [grid.getLayoutManager().getLayoutChild(label), new WeakRef(grid)]
        }
        const [child, grid] = layOut(new Gtk.Grid(), new Gtk.Label({ label: 'a' }))
        await collectUntil(() => !grid.deref())
        await collectGarbage()
        assert.equal(child.getChildWidget().label, 'a')
        assert.equal(child.getLayoutManager().getWidget(), null)`))

    it("keeps a constraint's target, unless that has the constraint", () =>
      run(`const { WIDTH } = Gtk.ConstraintAttribute
        const constrain = (target) => Gtk.Constraint.newConstant(target, WIDTH, 0, 9, 1)
        const constraints = [
          constrain(new Gtk.Label({ label: 'a' })),
          new Gtk.Constraint({ target: new Gtk.Label({ label: 'b' }) }),
        ]
        function constrainItself(box) {
          box.layoutManager.addConstraint(constrain(box))
          return new WeakRef(box)
        }
        const box = constrainItself(new Gtk.Box({ layoutManager: new Gtk.ConstraintLayout() }))
        await collectUntil(() => !box.deref())
        assert.deepEqual(constraints.map(({ target }) => target.label), ['a', 'b'])`))

    it('refuses a snapshot that has been turned into a node', () =>
      run(`const snapshot = Gtk.Snapshot.new()
        snapshot.toNode()
        assert.throws(() => snapshot.save(), TypeError)`))

    it('refuses a texture whose bytes are too few for its format', () =>
      run(`const make = (format, size, stride) =>
          Gdk.MemoryTexture.new(2, 2, Gdk.MemoryFormat[format], Buffer.alloc(size), stride)
        assert.equal(make('R8G8B8', 14, 8).getWidth(), 2)
        assert.throws(() => make('R8G8B8', 13, 8), /at least 14 bytes/)
        assert.throws(() => make('R16G16B16_FLOAT', 99, 8), /stride must be at least 12/)
        assert.throws(() => make('N_FORMATS', 99, 8), RangeError)`))
  })
}
