import { override } from '../../runtime'
import { REMOVES_ROW, TAKES_ITERS } from './trees/removed-rows'

override(
  'Gtk.ListStore.{insert_after,insert_before,move_after,move_before,remove,set,set_value,swap}',
  TAKES_ITERS,
)
override('Gtk.ListStore.remove', REMOVES_ROW)
