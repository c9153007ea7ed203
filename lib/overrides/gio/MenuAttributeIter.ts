import { addMembers } from '../../runtime'
import { ITERATOR } from './menus/iteration'

addMembers('Gio.MenuAttributeIter', ITERATOR)
