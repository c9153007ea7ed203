/** Does what most programs begin with, so that V8 has compiled it when seam/bytecode.ts saves it. */
import { createRequire } from 'node:module'
import type * as NodeGio from '../../index'

const { Gio } = createRequire(__filename)('../index.js') as typeof NodeGio

new Gio.Cancellable().on('cancelled', () => undefined)
void Gio.File.newForPath('/').queryInfoAsync('standard::type', Gio.FileQueryInfoFlags.NONE)
