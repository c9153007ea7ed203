import { converting, override } from '../../runtime'

// A node-gtk program leaves the length out.
override(
  'Pango.Layout.set_{text,markup}',
  converting(({ args }) => {
    args[1] ??= -1
  }),
)
