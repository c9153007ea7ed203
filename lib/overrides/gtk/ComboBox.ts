import { memberFunction, override } from '../../runtime'
import { takesItersOf } from './trees/removed-rows'

const getModel = memberFunction('Gtk.ComboBox', 'get_model')

override(
  'Gtk.ComboBox.set_active_iter',
  takesItersOf((receiver) => getModel.call(receiver)),
)
