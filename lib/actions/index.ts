import './entries'
import './values'
