import { isVersion } from '../../model/corrections/version'
import { addMembers, afterSuccess, memberFunction, override } from '../../runtime'
import { SETS_PARENT, UNPARENTS } from './widgets/unparenting'

// A node-gtk program for GTK 3 reads the pair by these names.
override(
  'Gtk.Widget.get_size_request',
  afterSuccess((size) => {
    const [width, height] = size as number[]
    Object.defineProperties(size, { width: { value: width }, height: { value: height } })
  }),
)

override('Gtk.Widget.{set_parent,insert_after,insert_before}', SETS_PARENT)
override('Gtk.Widget.unparent', UNPARENTS)

/** node-gtk's takes any number of names, but does not check its receiver. */
function forEachName(name: string): (this: unknown, ...names: unknown[]) => void {
  const method = memberFunction('Gtk.Widget', name)
  return function (...names) {
    for (const each of names) method.call(this, each)
  }
}

if (!isVersion('Gtk', '3.0')) {
  addMembers('Gtk.Widget', {
    addCssClass: forEachName('add_css_class'),
    removeCssClass: forEachName('remove_css_class'),
  })
}
