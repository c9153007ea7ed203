import { override } from '../../runtime'
import { REMOVES_ROW, TAKES_ITERS } from './trees/removed-rows'

override(
  `Gtk.TreeStore.{append,insert,insert_after,insert_before,insert_with_values,is_ancestor,iter_depth,
    move_after,move_before,prepend,remove,set,set_value,swap}`,
  TAKES_ITERS,
)
override('Gtk.TreeStore.remove', REMOVES_ROW)
