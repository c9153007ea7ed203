import './dict'
import './guards'
import './pack'
