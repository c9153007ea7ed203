import { namespaceFunction, override } from '../../runtime'

const get = namespaceFunction('Gst.value_get_bitmask')
const set = namespaceFunction('Gst.value_set_bitmask')

override('read Gst.Bitmask', { around: ({ receiver }) => get(receiver) })
override('write Gst.Bitmask', { around: ({ receiver, args: [bits] }) => set(receiver, bits) })
