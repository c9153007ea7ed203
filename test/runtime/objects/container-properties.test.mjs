import assert from 'node:assert/strict'
import { loadNamespace } from 'node-gio'
import { collectGarbage } from '../../support/collect-garbage.mjs'

describe('a property that holds a container', () => {
  it('is read through its getter if the typelib does not say what is in it', () => {
    const { Pixbuf, Colorspace } = loadNamespace('GdkPixbuf', '2.0')
    const pixbuf = Pixbuf.new(Colorspace.RGB, true, 8, 1, 1)
    pixbuf.fill(0x01020304)
    assert.deepEqual([...pixbuf.pixels], [1, 2, 3, 4])
  })

  it('takes and gives a GPtrArray, a GArray and a hash table', async () => {
    const NM = loadNamespace('NM', '1.0')
    const ip = new NM.SettingIP4Config({ addresses: [NM.IPAddress.new(2, '10.0.0.1', 8)] })
    const dcb = new NM.SettingDcb({ priorityBandwidth: [1, 2, 3, 4, 5, 6, 7, 8] })
    const vpn = new NM.SettingVpn({ data: { a: 'b' } })
    await collectGarbage()
    assert.equal(ip.addresses[0].getAddress(), '10.0.0.1')
    assert.deepEqual(dcb.priorityBandwidth, [1, 2, 3, 4, 5, 6, 7, 8])
    assert.deepEqual(vpn.data, { a: 'b' })
  })
})
