import { measure } from '../measure/measure.cjs'
import { Gio, GLib, inMainLoop } from '../measure/raw-node-gtk.cjs'
import { callWorks, chainIdles } from './calls.cjs'

void measure({
  ...callWorks(Gio),
  idle: () => (count) => inMainLoop((finish) => chainIdles(GLib, count, finish)),
})
