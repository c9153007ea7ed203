import { memberFunction, override } from '../../runtime'

const getParent = memberFunction('Gst.Object', 'get_parent')

override('GstBase.AggregatorPad.is_inactive', {
  check(pad, _, label) {
    if (getParent.call(pad) === null) throw new TypeError(`${label}: the pad is in no aggregator`)
  },
})
