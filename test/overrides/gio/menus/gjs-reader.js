// Prints the labels of a remote menu and the state of the action "dark" whenever they change.
/* global imports, print, ARGV */
const { Gio, GLib } = imports.gi

const menu = Gio.DBusMenuModel.get(Gio.DBus.session, ARGV[0], '/menu')
const actions = Gio.DBusActionGroup.get(Gio.DBus.session, ARGV[0], '/actions')
const followed = new Set()

function labels(model) {
  if (!followed.has(model)) model.connect('items-changed', report)
  followed.add(model)
  return Array.from({ length: model.get_n_items() }, (_, index) => {
    const label = model.get_item_attribute_value(index, 'label', null).unpack()
    const submenu = model.get_item_link(index, 'submenu')
    return submenu ? `${label}(${labels(submenu)})` : label
  }).join()
}

function report() {
  print(`${labels(menu)} dark=${actions.get_action_state('dark')?.unpack()}`)
}

actions.connect('action-added', report)
actions.connect_after('action-state-changed', report)
actions.list_actions()
labels(menu)
new GLib.MainLoop(null, false).run()
