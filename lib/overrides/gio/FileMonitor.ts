import { Gio } from '#namespaces'
import { addMembers } from '../../runtime'

addMembers<Gio.FileMonitor>('Gio.FileMonitor', {
  [Symbol.dispose](): void {
    this.cancel()
  },
})
