import './builder'
import './dict'
import './guards'
import './pack'
