import assert from 'node:assert/strict'
import fc from 'fast-check'
import { Gio, GLib, buildMenu, readMenu } from 'node-gio'

describe('buildMenu and readMenu', () => {
  it('make the attributes and links that GLib reads', () => {
    const menu = buildMenu([{ label: 'Zoom %s', submenu: [{ action: 'app.zoom', target: 2 }] }])
    assert.equal(menu.getItemAttributeValue(0, 'label').print(true), "'Zoom %s'")
    assert.equal(menu.getItemLink(0, 'submenu').getItemAttributeValue(0, 'target').print(true), '2')
  })

  it('keep every tree as it is', async () => {
    const item = fc.letrec((tie) => ({
      items: fc.array(tie('item'), { maxLength: 3, depthIdentifier: 'menu' }),
      item: fc.record(
        {
          label: fc.string({ unit: 'grapheme' }),
          action: fc.constantFrom('app.a', 'win.b-c'),
          target: fc.oneof(fc.string(), fc.boolean(), fc.integer(), fc.constantFrom(0.5, 7n)),
          attributes: fc.constant({ accel: '<Control>q', 'x-count': 3 }),
          section: fc.oneof(
            { maxDepth: 3, depthIdentifier: 'menu' },
            fc.constant([]),
            tie('items'),
          ),
          submenu: fc.constant([{ label: 'inner' }]),
          links: fc.constant({ preview: [{ label: 'linked' }] }),
        },
        { requiredKeys: [], noNullPrototype: true },
      ),
    }))
    const property = fc.asyncProperty(item.items, async (items) => {
      assert.deepEqual(await readMenu(buildMenu(items)), items)
    })
    await fc.assert(property, { seed: 5, numRuns: 60 })
  })

  it('split a detailed action, and state a target type that is not implied', async () => {
    const items = await readMenu(
      buildMenu([
        { action: 'app.open::a b' },
        { action: 'app.move((1, 2))' },
        { action: 'app.page', target: GLib.Variant.pack('u', 3) },
        { action: 'app.scale', target: 1, targetType: 'd' },
      ]),
    )
    assert.deepEqual(items, [
      { action: 'app.open', target: 'a b' },
      { action: 'app.move', target: [1, 2], targetType: '(ii)' },
      { action: 'app.page', target: 3, targetType: 'u' },
      { action: 'app.scale', target: 1, targetType: 'd' },
    ])
    assert.deepEqual(await readMenu(buildMenu(items)), items)
  })

  it('keep an icon that is none as an attribute', async () => {
    const items = [{ attributes: { icon: 5 } }]
    assert.deepEqual(await readMenu(buildMenu(items)), items)
  })

  it('carry icons, and link a given model itself', async () => {
    const [icon, recent] = [Gio.ThemedIcon.new('edit-copy'), new Gio.Menu()]
    const menu = buildMenu([{ icon, section: recent }])
    recent.append('notes.txt')
    const [item] = await readMenu(menu)
    assert.ok(item.icon.equal(icon))
    assert.deepEqual(item.section, [{ label: 'notes.txt' }])
  })

  for (const [item, message] of [
    [null, /submenu\[0\] must be a plain object/],
    [
      { lable: 'a' },
      /items\[0\]\.submenu\[0\] has the unknown field "lable"; did you mean "label"/,
    ],
    [{ label: 1 }, /label must be a string/],
    [{ action: 'app.a(' }, /action must be an action such as/],
    [{ action: 'app.a::x', target: 'y' }, /two targets/],
    [{ target: [1] }, /have a targetType/],
    [{ target: -1, targetType: 'u' }, /target must be .*; got -1/],
    [{ target: 1, targetType: '(' }, /targetType must be a variant type string/],
    [{ section: 'a' }, /section must be an array/],
    [{ icon: 'edit-copy' }, /icon must be a Gio.Icon/],
    [{ attributes: { hiddenWhen: 'x' } }, /lower-case words.*hiddenWhen/],
  ]) {
    it(`name the place of a mistake: ${message.source}`, () => {
      assert.throws(() => buildMenu([{ submenu: [item] }]), message)
    })
  }

  it('refuse a menu that contains itself, and what is no menu', async () => {
    const items = [{}]
    items[0].submenu = items
    assert.throws(() => buildMenu(items), /contains itself/)
    const menu = new Gio.Menu()
    menu.appendSubmenu('again', menu)
    await assert.rejects(readMenu(menu), /contains itself/)
    menu.removeAll()
    await assert.rejects(readMenu([]), /must be a Gio.MenuModel/)
  })
})
