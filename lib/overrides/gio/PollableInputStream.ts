import { override } from '../../runtime'
import { MAKES_READINESS_SOURCE } from './sockets/sources'

override('Gio.PollableInputStream.create_source', MAKES_READINESS_SOURCE)
