/** Gio's readiness sources call their callback without checking that there is one. */
import { GLib } from '#namespaces'
import { memberFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'

const finish = (): boolean => false

for (const owner of ['Gio.DatagramBased', 'Gio.PollableInputStream', 'Gio.PollableOutputStream']) {
  extend(owner, ({ prototype }) => {
    const create = memberFunction(owner, 'create_source')
    defineMembers(prototype, {
      createSource(...args: unknown[]): unknown {
        const source = create.apply(this, args)
        if (source instanceof GLib.Source) source.setCallback(finish)
        return source
      },
    })
  })
}
