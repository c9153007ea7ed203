import { memberFunction, override } from '../../runtime'
import { takesItersOf } from './trees/removed-rows'

const getModel = memberFunction('Gtk.TreeModelFilter', 'get_model')

override(
  'Gtk.TreeModelFilter.convert_child_iter_to_iter',
  takesItersOf((receiver) => getModel.call(receiver)),
)
