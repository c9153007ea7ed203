import { override } from '../../runtime'
import { sizeAt } from './memory/sizes'

override('GLib.String.{set_size,sized_new}', sizeAt(0))
