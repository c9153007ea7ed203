import { Gio, GLib } from '#namespaces'
import { memberFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'

// GLib leaves this pipe blocking, so one large "async" write would stop the whole program until
// the child reads it, which a child whose output nobody is reading never does.
extend('Gio.Subprocess', ({ prototype }) => {
  const getStdinPipe = memberFunction('Gio.Subprocess', 'get_stdin_pipe')
  defineMembers(prototype, {
    getStdinPipe(): unknown {
      const pipe = getStdinPipe.call(this)
      if (pipe instanceof Gio.UnixOutputStream && !pipe.isClosed())
        GLib.unixSetFdNonblocking(pipe.getFd(), true)
      return pipe
    },
  })
})
