import { type Row, madeBy } from '../rows'

export const construction = (): Row[] => [
  madeBy('use Pango.Layout.new(context)', 'Layout'),
  madeBy('a Pango.Layout gives one, as with getLine()', 'LayoutLine'),
  ['LogAttr', { reason: 'its bit fields fill 4 bytes, where the typelib counts 64', refuse: true }],
]
