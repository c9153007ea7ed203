import { override } from '../../runtime'
import { MAKES_READINESS_SOURCE } from './sockets/sources'

override('Gio.PollableOutputStream.create_source', MAKES_READINESS_SOURCE)
