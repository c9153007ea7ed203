import './pack'
