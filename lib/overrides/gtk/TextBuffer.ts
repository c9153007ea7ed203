import { override } from '../../runtime'
import { HANDLES_ITERS } from './text/iterators'

const SIGNALS = `{apply-tag,delete-range,insert-child-anchor,insert-paintable,insert-pixbuf,
  insert-text,mark-set,remove-tag}`

override(`handle Gtk.TextBuffer::${SIGNALS}`, HANDLES_ITERS)
override(`handle Gtk.TextBuffer.virtual_${SIGNALS.replaceAll('-', '_')}`, HANDLES_ITERS)
