// Records work with `using`. This file is never run.
import { GLib, Gio } from 'node-gio'
import { expectType } from './expect-type.mjs'

{
  using bytes = new GLib.Bytes('text')
  using variant = GLib.Variant.pack('s', 'text')
  expectType<GLib.Bytes>()(bytes)
  expectType<string>()(variant.deepUnpack())
}

// @ts-expect-error: an object is released by the garbage collector alone
Gio.Menu.new()[Symbol.dispose]()
