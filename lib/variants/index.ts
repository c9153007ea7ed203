import './guards'
import './pack'
