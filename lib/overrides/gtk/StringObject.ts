import { override } from '../../runtime'

// Only an instance from `new` has no string, and list items are better typed without null.
override('Gtk.StringObject.get_string', { around: ({ proceed }) => proceed() ?? '' })
