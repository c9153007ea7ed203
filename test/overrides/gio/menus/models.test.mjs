import assert from 'node:assert/strict'
import { Gio, GLib, buildMenu, readMenu, registerClass } from 'node-gio'
import { collectGarbage } from '../../../support/collect-garbage.mjs'
import { outputOf } from '../../../support/output-of.mjs'

const unpacked = (iterator) =>
  Object.fromEntries([...iterator].map(([k, v]) => [k, v.deepUnpack()]))

describe('Gio.Menu', () => {
  it('gives attributes and links to for of', () => {
    const [section, submenu] = [new Gio.Menu(), new Gio.Menu()]
    const menu = buildMenu([{ label: 'A', action: 'app.a::x', section, submenu }])
    assert.deepEqual(unpacked(menu.iterateItemAttributes(0)), {
      label: 'A',
      action: 'app.a',
      target: 'x',
    })
    const links = new Map(menu.iterateItemLinks(0))
    assert.ok(
      links.size === 2 && links.get('section') === section && links.get('submenu') === submenu,
    )
  })

  it('has iterators that stay empty once they have ended', () => {
    const iterator = buildMenu([{ label: 'A' }]).iterateItemAttributes(0)
    assert.deepEqual([unpacked(iterator), unpacked(iterator)], [{ label: 'A' }, {}])
  })

  it('announces each change', () => {
    const [menu, changes] = [new Gio.Menu(), []]
    menu.on('items-changed', (...change) => changes.push(change))
    menu.append('a')
    menu.insertItem(1, Gio.MenuItem.newFromModel(menu, 0))
    menu.prepend('b')
    menu.remove(1)
    menu.removeAll()
    assert.deepEqual(changes, [
      [0, 0, 1],
      [1, 0, 1],
      [0, 0, 1],
      [1, 1, 0],
      [0, 2, 0],
    ])
  })

  it('refuses a position that has no item', () => {
    const menu = buildMenu([{ label: 'only' }])
    for (const index of [-1, 1, 100_000n]) {
      for (const call of [
        () => menu.getItemAttributeValue(index, 'label'),
        () => menu.getItemLink(index, 'section'),
        () => menu.iterateItemAttributes(index),
        () => menu.iterateItemLinks(index),
        () => menu.virtual_getItemAttributes(index),
        () => menu.remove(index),
        () => Gio.MenuItem.newFromModel(menu, index),
      ]) {
        assert.throws(call, { name: 'RangeError', message: /one of the menu's 1 items/ })
      }
    }
    assert.throws(() => menu.itemsChanged(0, 0, 2), RangeError)
  })

  it('refuses a malformed action, on which GLib aborts', () => {
    const menu = new Gio.Menu()
    for (const call of [
      () => menu.append('a', 'app.a('),
      () => menu.prepend('a', 'a b'),
      () => menu.insert(0, 'a', ''),
      () => Gio.MenuItem.new('a', 'app.a(nonsense)'),
      () => new Gio.MenuItem().setDetailedAction('app.a:x'),
    ]) {
      assert.throws(call, /"detailedAction" must be an action such as/)
    }
  })

  it('refuses to become its own section, and to change once frozen', () => {
    const inner = new Gio.Menu()
    const outer = buildMenu([{ section: inner }])
    assert.throws(() => inner.appendSection(null, outer), /section of itself/)
    assert.throws(() => inner.appendItem(Gio.MenuItem.newSection(null, inner)), /section of itself/)
    inner.freeze()
    assert.equal(inner.isMutable(), false)
    assert.throws(() => inner.append('late'), /frozen/)
    assert.throws(() => outer.freeze() ?? outer.removeAll(), /frozen/)
  })
})

describe('a subclass of Gio.MenuModel', () => {
  class Recent extends Gio.MenuModel {
    names = ['a.txt']
    more = buildMenu([{ label: 'Forget' }])
    virtual_isMutable() {
      return true
    }
    virtual_getNItems() {
      return this.names.length
    }
    virtual_getItemAttributes(index) {
      return { label: this.names[index], target: GLib.Variant.pack('u', index), accel: undefined }
    }
    virtual_getItemLinks(index) {
      return index === 0 ? new Map([['submenu', this.more]]) : {}
    }
  }
  before(() => registerClass(Recent))

  it("gives C its attributes and links, which outlive the override's own", async () => {
    const model = new Recent()
    const [copy, iterator] = [Gio.MenuItem.newFromModel(model, 0), model.iterateItemAttributes(0)]
    await collectGarbage()
    assert.equal(copy.getAttributeValue('label').deepUnpack(), 'a.txt')
    assert.equal(copy.getLink('submenu'), model.more)
    assert.deepEqual(unpacked(iterator), { label: 'a.txt', target: 0 })
    assert.equal(model.getItemAttributeValue(0, 'target').print(true), 'uint32 0')
    assert.equal(model.getItemLink(0, 'section'), null)
  })

  it('announces its changes', async () => {
    const [model, changes] = [new Recent(), []]
    model.on('items-changed', (...change) => changes.push(change))
    model.names.push('b.txt')
    model.itemsChanged(1, 0, 1)
    assert.deepEqual(changes, [[1, 0, 1]])
    assert.deepEqual((await readMenu(model))[1], { label: 'b.txt', target: 1, targetType: 'u' })
  })

  it('is refused a change that its readers could not follow', () => {
    const model = new Recent()
    assert.equal(model.getNItems(), 1)
    assert.throws(() => model.itemsChanged(0, 5, 1), /items that the menu had/)
    model.names = []
    model.itemsChanged(0, 1, 0)
    assert.throws(() => model.itemsChanged(0, 1, 0), /items that the menu had/)
  })

  it('may have an iterator of its own', async () => {
    class Once extends Gio.MenuAttributeIter {
      left = [[true, 'label', GLib.Variant.pack('s', 'own')]]
      virtual_getNext() {
        return this.left.pop() ?? [false, null, null]
      }
    }
    class Iterating extends Recent {
      virtual_iterateItemAttributes() {
        return new Once()
      }
    }
    registerClass(Once)
    registerClass(Iterating)
    assert.equal((await readMenu(new Iterating()))[0].label, 'own')
  })

  it('reports an override that fails, and the process lives', async () => {
    const lines = await outputOf(`
      import { Gio, registerClass } from 'node-gio'
      process.on('uncaughtException', ({ message }) => console.log(message))
      class Broken extends Gio.MenuModel {
        virtual_isMutable() { return false }
        virtual_getNItems() { return 2 }
        virtual_getItemAttributes(index) { if (index === 0) throw new Error('no luck') }
        virtual_getItemLinks() { return { section: 1 } }
      }
      registerClass(Broken)
      const model = new Broken()
      console.log(model.getItemAttributeValue(0, 'label'), model.getItemAttributeValue(1, 'label'), model.getItemLink(0, 'section'))`)
    assert.equal(lines[0], 'null null null')
    assert.match(
      lines.slice(1).join('\n'),
      /^no luck\n.*must be a plain object.*\n.*section must be a Gio.MenuModel/,
    )
  })
})
