import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { GObject, Gio, loadNamespace } from 'node-gio'

describe('printing', () => {
  it('shows the name of a ParamSpec', () => {
    const spec = GObject.paramSpecInt('level', 'a', 'b', 0, 1, 0, 3)
    assert.equal(inspect(spec), "GObject.ParamSpec { name: 'level', valueType: 'gint' }")
  })

  it('hides a password, and shows what only describes it', () => {
    const shown = inspect(new Gio.MountOperation({ username: 'ada', password: 'hunter2' }))
    assert.match(shown, /username: 'ada',\s+password: \[hidden\]/)
    assert.match(shown, /passwordSave: 0/)
  })

  it("hides a URI's password", () => {
    const uri = 'socks://ada:hun@ter2@localhost/a'
    const resolver = new Gio.SimpleProxyResolver({ defaultProxy: uri })
    for (const each of [resolver, Gio.File.newForUri(uri)])
      assert.match(inspect(each), /socks:\/\/ada:\*\*\*@localhost/)
  })

  it('hides what NetworkManager marks as secret, and the content of a Secret.Value', () => {
    const NM = loadNamespace('NM', '1.0')
    assert.match(inspect(new NM.SettingMacsec({ mkaCak: 'hunter2' })), /mkaCak: \[hidden\]/)
    const value = loadNamespace('Secret', '1').Value.new('hunter2', -1, 'text/plain')
    assert.doesNotMatch(inspect(value, { showHidden: true, getters: true }), /hunter2/)
  })
})
