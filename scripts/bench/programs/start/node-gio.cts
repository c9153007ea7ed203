import { Gio } from 'node-gio'

console.log(Gio.File.newForPath('/etc/hostname').getBasename())
