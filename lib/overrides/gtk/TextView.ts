import { override } from '../../runtime'
import { GIVES_ITERS, HANDLES_ITERS } from './text/iterators'

// The view lets go of its buffer when it is given another.
override('Gtk.TextView.{get_iter_at_location,get_iter_at_position,get_line_at_y}', GIVES_ITERS)
override('handle Gtk.TextView{::extend-selection,.virtual_extend_selection}', HANDLES_ITERS)
