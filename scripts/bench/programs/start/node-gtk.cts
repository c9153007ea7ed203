import { Gio } from '../measure/raw-node-gtk.cjs'

console.log(Gio.File.newForPath('/etc/hostname').getBasename())
