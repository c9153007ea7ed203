import './checks'
import './items-changed'
import './iteration'
import './remote-links'
import './subclassing'

export { buildMenu, type MenuAttribute, type MenuItemInput } from './build-menu'
export { readMenu, type MenuItemData } from './read-menu'
