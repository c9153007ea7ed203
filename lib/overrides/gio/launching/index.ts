import './checks'
import './children'
import './bus-activation'
