import { addMembers } from '../../runtime'
import { endMapping } from './memory/mappings'
import { type Region, regions } from './memory/region'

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
    return openRegion(this, 'memory').memory
  },
  [Symbol.dispose](): void {
    endMapping(this)
  },
})
