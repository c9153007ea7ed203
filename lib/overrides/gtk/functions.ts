/** GTK's initialisation, and GTK 3's main loop, with Node going on inside it. */
import { describeFunction } from '../../model/describe'
import { canBlock, namespaceFunction, override, runLoopLater, runLoopNow } from '../../runtime'
import { addon } from '../../seam'
import { initChecked, startGtk } from './display/start'

override('Gtk.init', { around: ({ args, label }) => initChecked('Gtk', args, label) })
override('need Gtk.init', {
  around({ label }) {
    startGtk(label)
  },
})

/** Calls of `main` that could not block, and start in the loop's next turn. */
let scheduled = 0

override('Gtk.main', {
  around({ proceed }) {
    const main = describeFunction('Gtk.main')
    if (!main) return proceed()
    if (canBlock()) return runLoopNow(main, undefined, [])
    scheduled++
    addon.atNextTurn(() => {
      if (scheduled === 0) return
      scheduled--
      void runLoopLater(main, undefined, [])
    })
    return undefined
  },
})

override('Gtk.main_level', { around: ({ proceed }) => (proceed() as number) + scheduled })

const mainLevel = namespaceFunction('Gtk.main_level')

override('Gtk.main_quit', {
  around({ proceed }) {
    if (scheduled > 0) scheduled--
    else if (mainLevel() !== 0) proceed()
  },
})
