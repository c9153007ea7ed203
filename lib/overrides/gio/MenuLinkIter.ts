import { addMembers, override } from '../../runtime'
import { SHARES_ORIGIN } from './actions/remote'
import { ITERATOR } from './menus/iteration'

addMembers('Gio.MenuLinkIter', ITERATOR)
override('Gio.MenuLinkIter.{get_next,get_value}', SHARES_ORIGIN)
