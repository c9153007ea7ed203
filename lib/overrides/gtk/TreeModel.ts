import { override } from '../../runtime'
import { TAKES_ITERS } from './trees/removed-rows'

override(
  `Gtk.TreeModel.{get_path,get_string_from_iter,get_value,iter_children,iter_has_child,
    iter_n_children,iter_next,iter_nth_child,iter_parent,iter_previous,row_changed,
    row_has_child_toggled,row_inserted}`,
  TAKES_ITERS,
)
