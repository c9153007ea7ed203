import { createRequire } from 'node:module'
import type * as NodeGio from 'node-gio'

interface NodeGtk {
  require(name: string, version: string): unknown
}

const gi = createRequire(__filename)('node-gtk') as NodeGtk

// node-gio's declarations spell everything as node-gtk does.
export const GLib = gi.require('GLib', '2.0') as typeof NodeGio.GLib
export const Gio = gi.require('Gio', '2.0') as typeof NodeGio.Gio

/** Runs the main loop until the work reports its sum. */
export function inMainLoop(start: (finish: (sum: number) => void) => void): number {
  const loop = GLib.MainLoop.new(null, false)
  let result = NaN
  start((sum) => {
    result = sum
    loop.quit()
  })
  loop.run()
  return result
}
