import { override } from '../../runtime'
import { sizeAt } from '../glib/memory/sizes'

override('Gio.BufferedInputStream.new_sized', sizeAt(1))
override('Gio.BufferedInputStream.set_buffer_size', sizeAt(0))
