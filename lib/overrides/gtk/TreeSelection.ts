import { memberFunction, override } from '../../runtime'
import { takesItersOf } from './trees/removed-rows'

const getView = memberFunction('Gtk.TreeSelection', 'get_tree_view')
const getModel = memberFunction('Gtk.TreeView', 'get_model')

override(
  'Gtk.TreeSelection.{select_iter,unselect_iter,iter_is_selected}',
  takesItersOf((selection) => {
    const view = getView.call(selection)
    return view && getModel.call(view)
  }),
)
