/** Initable types that never check whether they were initialised, or were so already. */
import { memberFunction } from '../../runtime/calls/function'
import { afterConstruct, defineMembers, extend } from '../../runtime/extend'

const init = memberFunction('Gio.Initable', 'init')

// A Subprocess that never ran reports success, and a second init() starts it again and aborts.
for (const name of ['Gio.Subprocess', 'Gio.CharsetConverter', 'Gio.InetAddressMask']) {
  afterConstruct(name, (instance) => {
    init.call(instance)
  })
  extend(name, ({ prototype }) => {
    defineMembers(prototype, { init: (): boolean => true })
  })
}
