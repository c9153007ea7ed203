import { memberFunction, override } from '../../runtime'

const getBoundingBox = memberFunction('Gtk.Gesture', 'get_bounding_box')

// GTK 3 reads the last event before it looks whether there is one.
override('Gtk.Gesture.get_bounding_box_center', {
  around({ receiver, proceed }) {
    const [hasPoints] = getBoundingBox.call(receiver) as [boolean]
    return hasPoints ? proceed() : [false, 0, 0]
  },
})
