import { memberFunction, override } from '../../runtime'
import { takesItersOf } from './trees/removed-rows'

const getModel = memberFunction('Gtk.TreeModelSort', 'get_model')

override(
  'Gtk.TreeModelSort.convert_child_iter_to_iter',
  takesItersOf((receiver) => getModel.call(receiver)),
)
