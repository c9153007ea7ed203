import { override } from '../../runtime'
import { sizeAt } from './memory/sizes'

override('GLib.IOChannel.set_buffer_size', sizeAt(0))
