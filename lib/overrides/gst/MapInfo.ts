import { addMembers } from '../../runtime'
import { endMapping } from './memory/mappings'
import { type Region, readMemory, regions } from './memory/region'

function openRegion(info: object, field: string): Region {
  const region = regions.get(info)
  if (region?.isOpen) return region
  throw new TypeError(
    `Gst.MapInfo.${field} can be read only between a successful map() and unmap()`,
  )
}

addMembers<object>('Gst.MapInfo', {
  get data(): Buffer {
    return openRegion(this, 'data').bytes
  },
  get memory(): unknown {
    openRegion(this, 'memory')
    // A wrapper of its own, since the program may dispose of it.
    return readMemory(this)
  },
  [Symbol.dispose](): void {
    endMapping(this)
  },
})
