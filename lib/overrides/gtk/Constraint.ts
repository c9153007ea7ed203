import { override } from '../../runtime'
import { MAKES_CONSTRAINT } from './widgets/constraints'

override('Gtk.Constraint.new{,_constant}', MAKES_CONSTRAINT)
override('new Gtk.Constraint', MAKES_CONSTRAINT)
