// Exports a menu and actions from GJS, and prints its bus name.
/* global imports, print */
const { Gio, GLib } = imports.gi

const zoom = new Gio.Menu()
zoom.append('Double', 'app.zoom(2)')
const view = new Gio.Menu()
view.append_submenu('Zoom', zoom)
view.append_submenu('Empty', new Gio.Menu())
const menu = new Gio.Menu()
menu.append('Open', 'app.open::notes')
menu.append_section('View', view)
const endless = new Gio.Menu()
endless.append_submenu('Left', endless)
endless.append_submenu('Right', endless)

const actions = new Gio.SimpleActionGroup()
actions.add_action(Gio.SimpleAction.new_stateful('dark', null, new GLib.Variant('b', false)))
const add = Gio.SimpleAction.new('add', new GLib.VariantType('s'))
add.connect('activate', (_, label) => zoom.append(label.unpack(), null))
actions.add_action(add)

const bus = Gio.DBus.session
bus.export_menu_model('/menu', menu)
bus.export_menu_model('/empty', new Gio.Menu())
bus.export_menu_model('/endless', endless)
bus.export_action_group('/actions', actions)
print(bus.unique_name)
new GLib.MainLoop(null, false).run()
