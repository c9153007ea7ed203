import './entries'
import './property-action'
import './values'
