import { override } from '../../runtime'
import { sizeAt } from '../glib/memory/sizes'

override('Gio.BufferedOutputStream.new_sized', sizeAt(1))
override('Gio.BufferedOutputStream.set_buffer_size', sizeAt(0))
