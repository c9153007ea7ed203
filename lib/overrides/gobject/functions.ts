import {
  afterSuccess,
  forgetHandler,
  namespaceFunction,
  noteHandler,
  override,
} from '../../runtime'
import { outOfRange, wrongType } from '../../support'

override(
  `GObject.param_spec_{boolean, boxed, char, double, enum, flags, float, gtype, int, int64,
   long, object, param, pointer, string, uchar, uint, uint64, ulong, unichar, variant}`,
  {
    check(_, [name]) {
      if (typeof name === 'string' && !/^[A-Za-z][\w-]*$/.test(name))
        throw wrongType('A property name', 'a letter, then letters, digits, - and _', name)
    },
  },
)

const signalName = namespaceFunction('GObject.signal_name')

override('GObject.signal_has_handler_pending', {
  check(_, [, id], label) {
    if (typeof id === 'number' && signalName(id) === null)
      throw outOfRange(`${label}: argument "signalId"`, "a signal's id", id)
  },
})

override(
  'GObject.signal_connect_closure{,_by_id}',
  afterSuccess((id, { args: [emitter] }) => {
    noteHandler(emitter as object, Number(id))
  }),
)

override(
  'GObject.signal_handler_disconnect',
  afterSuccess((_, { args: [emitter, id] }) => {
    forgetHandler(emitter, id)
  }),
)
