import { override } from '../../runtime'
import { initChecked } from '../gtk/display/start'

override('Gdk.init', { around: ({ args, label }) => initChecked('Gdk', args, label) })
