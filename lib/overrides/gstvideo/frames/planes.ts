/** The planes of a frame that JavaScript has mapped, or that a virtual method was lent. */
import { type Override, bareFunction, fieldOf, partsOf } from '../../../runtime'
import { addressOfInstance, beforeRevoking, revoke } from '../../../seam'
import { aliasOf, sourceOf, startMapping } from '../../gst/memory/mappings'
import { Region, regions } from '../../gst/memory/region'

const FRAME = 'GstVideo.VideoFrame'
const MOST_PLANES = 4

const readMeta = fieldOf(FRAME, 'meta', { kind: 'uint64' })
const readAddresses = fieldOf(FRAME, 'data', {
  kind: 'array',
  container: 'c',
  element: { kind: 'uint64' },
  fixedSize: MOST_PLANES,
  zeroTerminated: false,
  inline: true,
})
const unmapFrame = bareFunction(FRAME, 'unmap')

interface Planes {
  infos: object[]
  each: { region: Region; address: number }[]
  bytes?: readonly Buffer[]
}

const opened = new WeakMap<object, Planes>()

function closePlanes(frame: object): void {
  for (const { region } of opened.get(frame)?.each ?? []) region.close()
  opened.delete(frame)
}

function openPlanes(frame: object): Planes {
  const { nPlanes } = (frame as { info: { finfo: { nPlanes: number } } }).info.finfo
  const infos = partsOf(frame, FRAME, 'map')
  // Without a meta, the first mapping has all planes. With one, several may be of the same memory.
  const mapped: Region[] = []
  for (const info of infos.slice(0, readMeta(frame) ? nPlanes : 1)) {
    const region = new Region(info)
    const same = mapped.find(({ address }) => address === region.address) ?? region
    mapped.push(same)
    regions.set(info, same)
  }
  const addresses = (readAddresses(frame) as bigint[]).slice(0, nPlanes)
  const each = addresses.flatMap((address, plane) => {
    const region = mapped[plane] ?? mapped[0]
    return region ? { region, address: Number(address) } : []
  })
  if (sourceOf(frame) === undefined) beforeRevoking(frame, () => closePlanes(frame))
  return { infos, each }
}

export function planesOf(frame: object): Planes {
  let planes = opened.get(frame)
  if (!planes) opened.set(frame, (planes = openPlanes(frame)))
  return planes
}

/** Each plane reaches to the next one, or to the end of its mapping. */
export function bytesOfPlanes(frame: object): readonly Buffer[] {
  const planes = planesOf(frame)
  return (planes.bytes ??= Object.freeze(
    planes.each.map(({ region, address }) => {
      const later = planes.each.map((plane) => plane.address).filter((other) => other > address)
      const end = Math.min(region.address + region.size, ...later)
      return region.bytes.subarray(address - region.address, end - region.address)
    }),
  ))
}

function unmapperOf(frame: object): () => void {
  return () => void unmapFrame.call(frame)
}

export const MAPS_FRAME: Override = {
  around({ proceed }) {
    const [isMapped, filled] = proceed() as [boolean, object]
    const frame = aliasOf(filled)
    if (!isMapped) revoke(frame)
    else
      startMapping(frame, filled, {
        source: addressOfInstance(filled),
        closeViews: () => closePlanes(frame),
        unmap: unmapperOf(filled),
      })
    return [isMapped, frame]
  },
}
