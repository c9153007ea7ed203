import { memberFunction, override } from '../../runtime'

const length = memberFunction('Gtk.WidgetPath', 'length')

override('Gtk.WidgetPath.{get_object_type,is_type}', {
  check(path, _, label) {
    if (length.call(path) === 0) throw new RangeError(`${label}: the path is empty`)
  },
})
