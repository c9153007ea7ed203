import { Gio, GLib } from 'node-gio'
import { measure } from '../measure/measure.cjs'
import { callWorks, chainIdles } from './calls.cjs'

await measure({
  ...callWorks(Gio),
  idle: () => (count) => new Promise((resolve) => chainIdles(GLib, count, resolve)),
})
