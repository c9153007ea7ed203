import { Gio } from '#namespaces'
import { addMembers, override } from '../../runtime'
import { sliceFileEvents } from '../../seam'

override('connect Gio.FileMonitor::changed', {
  around({ receiver, proceed }) {
    sliceFileEvents(receiver)
    return proceed()
  },
})

addMembers<Gio.FileMonitor>('Gio.FileMonitor', {
  [Symbol.dispose](): void {
    this.cancel()
  },
})
