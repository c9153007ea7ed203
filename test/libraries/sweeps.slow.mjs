import { describeSweeps } from '../conformance/bad-input/library-sweeps.mjs'
import { useDesktop } from '../conformance/bad-input/desktop.mjs'
import { LIBRARIES } from '../conformance/libraries.mjs'

describe('the sweeps of the supported set', function () {
  // A sweep ends a child that hangs, and takes many times as long under the sanitizers.
  this.timeout(0)
  const desktop = useDesktop()
  for (const id of LIBRARIES) describeSweeps(id, desktop)
})
