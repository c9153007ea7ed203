import './batches'
import './datagram-classes'
import './secure-connections'
import './service'
