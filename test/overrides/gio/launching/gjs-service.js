// A D-Bus activatable application that announces each request in a signal, and then quits.
/* global imports, ARGV */
const { Gio, GLib } = imports.gi

const app = new Gio.Application({
  application_id: ARGV[0],
  flags: Gio.ApplicationFlags.IS_SERVICE | Gio.ApplicationFlags.HANDLES_OPEN,
})

function announce(text) {
  const args = new GLib.Variant('(s)', [text])
  app.get_dbus_connection().emit_signal(null, '/', ARGV[0], 'Asked', args)
  app.quit()
}

const action = new Gio.SimpleAction({ name: 'new' })
action.connect('activate', () => announce('action'))
app.add_action(action)
app.connect('activate', () => announce('activate'))
app.connect('open', (_, files) => announce(files[0].get_uri()))
app.run([])
