// A program that the build and the installation run. It does what most programs begin with, so
// that V8 has compiled those functions, and saves the bytecode.
import { Gio, GLib } from '../index'
import { saveBytecode } from './load-module'

new Gio.Cancellable().on('cancelled', () => undefined)
void Gio.File.newForPath(GLib.getCurrentDir())
  .queryInfoAsync('standard::type', Gio.FileQueryInfoFlags.NONE)
  .then(saveBytecode)
