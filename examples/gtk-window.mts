// A GTK 4 window with a menu. Its button awaits a file read and a Node timer.
//
//   node --import tsx examples/gtk-window.mts [FILE]
import { setTimeout } from 'node:timers/promises'
import { Gio, buildMenu, loadNamespace } from 'node-gio'

const Gtk = loadNamespace('Gtk', '4.0')

const app = new Gtk.Application({
  applicationId: 'org.example.Reader',
  flags: Gio.ApplicationFlags.HANDLES_OPEN,
})

function showWindow(file: Gio.File): void {
  const status = new Gtk.Label({ label: file.getBasename() ?? '' })
  const text = new Gtk.Label({ xalign: 0, yalign: 0, wrap: true, selectable: true })
  const button = new Gtk.Button({ label: 'Read' })
  const report = (message: string): void => {
    status.label = message
    console.log(message)
  }

  button.on('clicked', async () => {
    button.sensitive = false
    try {
      const [contents] = await file.loadContentsAsync()
      text.label = contents.toString()
      report(`Read ${String(contents.length)} bytes`)
      await setTimeout(300)
      report(`Read ${String(contents.length)} bytes, then waited for a Node timer`)
    } catch (error) {
      report(error instanceof Error ? error.message : String(error))
    } finally {
      button.sensitive = true
    }
  })

  const margins = { marginTop: 12, marginBottom: 12, marginStart: 12, marginEnd: 12 }
  const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 12, ...margins })
  box.append(button)
  box.append(status)
  box.append(new Gtk.ScrolledWindow({ child: text, vexpand: true }))

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Reader',
    showMenubar: true,
    defaultWidth: 480,
    defaultHeight: 280,
    child: box,
  })
  window.present()
}

app.on('startup', () => {
  app.addActionEntries([{ name: 'quit', activate: () => app.quit() }])
  app.setAccelsForAction('app.quit', ['<Control>q'])
  app.setMenubar(buildMenu([{ label: '_File', submenu: [{ label: '_Quit', action: 'app.quit' }] }]))
})
app.on('activate', () => showWindow(Gio.File.newForUri(import.meta.url)))
app.on('open', (files) => files.forEach(showWindow))

process.exitCode = await app.runAsync()
