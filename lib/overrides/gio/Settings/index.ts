import { flushAtExit } from '../../../seam'
import './accessors'
import './bindings'
import './get-set-watch'
import './schemas'

// dconf writes in the background, so a program that ends at once would lose what it has set.
flushAtExit()
