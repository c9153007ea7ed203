import './checks'
import './iteration'
import './remote-links'
import './subclassing'

export { buildMenu, type MenuAttribute, type MenuItemInput } from './build-menu'
export { readMenu, type MenuItemData } from './read-menu'
