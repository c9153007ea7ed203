import { GLib, Gio } from '#namespaces'
import { afterSuccess, converting, override, propertiesIn } from '../../runtime'
import { initialiseOnConstruction } from './construction/initable'
import { checkCommand, prepareChild } from './launching/children'

// Initialise in `new`: an unstarted subprocess reports success, and a second init() aborts.
initialiseOnConstruction('Gio.Subprocess')

override('Gio.Subprocess.new', {
  check(_, [argv], label) {
    checkCommand(argv, `${label}: argument "argv"`)
  },
  around: ({ args, proceed }) =>
    proceed(() => {
      prepareChild(args[1])
    }),
})

// The child starts later, in the initialisation.
override('new Gio.Subprocess', {
  ...afterSuccess((_, { args }) => {
    prepareChild(propertiesIn(args).get('flags'))
  }),
  check(_, args) {
    checkCommand(propertiesIn(args).get('argv'), 'new Gio.Subprocess: property "argv"')
  },
})

// GLib aborts if a child that reads from a pipe is given no input.
override(
  'Gio.Subprocess.communicate{,_async}',
  converting(({ receiver, args }) => {
    if (receiver instanceof Gio.Subprocess && receiver.getStdinPipe()) args[0] ??= Buffer.alloc(0)
  }),
)

// GLib leaves this pipe blocking, so one large "async" write would stop the whole program until
// the child reads it, which a child whose output nobody is reading never does.
override(
  'Gio.Subprocess.get_stdin_pipe',
  afterSuccess((pipe) => {
    if (pipe instanceof Gio.UnixOutputStream && !pipe.isClosed())
      GLib.unixSetFdNonblocking(pipe.getFd(), true)
  }),
)
