import { converting, override } from '../../runtime'

// The size is only a hint, and GLib aborts if it cannot allocate it.
override(
  'GObject.ValueArray.new',
  converting(({ args }) => {
    if (typeof args[0] === 'number' && args[0] < 2 ** 32 && Number.isInteger(args[0]))
      args[0] = Math.min(args[0], 1024)
  }),
)
