import './entries'
import './exports'
import './property-action'
import './values'
