import { outputOfGst } from './programs.mjs'

describe('Gst.deinit', () => {
  it('leaves the values that are left usable', () =>
    outputOfGst(`const caps = Gst.Caps.fromString('audio/x-raw')
      Gst.deinit()
      assert.equal(caps.toString(), 'audio/x-raw')
      assert.ok(launch('fakesrc ! fakesink'))`))
})
