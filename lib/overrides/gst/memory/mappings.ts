/** A mapping is undone exactly once: by `unmap`, by `using`, or when its record is collected. */
import { type Override, bareFunction } from '../../../runtime'
import { addressOfInstance, beforeRevoking, gtypeOfInstance, wrapPointer } from '../../../seam'
import { Region, regions } from './region'

interface Mapping {
  /** The address of the buffer or memory whose `unmap` takes the record. */
  source: number
  closeViews: () => void
  unmap: () => void
}

const mappings = new WeakMap<object, Mapping>()
/** The views of a forgotten mapping stay valid, since each has a reference to its memory or a copy. */
const forgotten = new FinalizationRegistry<() => void>((unmap) => unmap())

/** A second wrapper of the record, so that the first is still there when this one is collected. */
export function aliasOf(record: object): object {
  const prototype = Object.getPrototypeOf(record) as object
  return wrapPointer(prototype, addressOfInstance(record), gtypeOfInstance(record))
}

const originals = new WeakMap<object, object>()

/** `mapping.unmap` must not refer to the alias. */
export function startMapping(alias: object, original: object, mapping: Mapping): void {
  originals.set(alias, original)
  mappings.set(alias, mapping)
  forgotten.register(alias, mapping.unmap, alias)
  beforeRevoking(alias, () => endMapping(alias))
}

export function sourceOf(record: unknown): number | undefined {
  return mappings.get(record as object)?.source
}

/** Does nothing if the record is not mapped. */
export function endMapping(record: object): void {
  const mapping = mappings.get(record)
  if (!mapping) return
  mappings.delete(record)
  forgotten.unregister(record)
  mapping.closeViews()
  mapping.unmap()
}

/** Given the filled record and its memory, gives the function that unmaps it. */
type Unmapper = (info: object, memory: unknown) => () => void

/** For a function that gives `[success or the mapped memory, info]`. */
export function mapsInfo(unmapperOf: Unmapper): Override {
  return {
    around({ receiver, proceed }) {
      const [result, filled] = proceed() as [unknown, object]
      if (!result) return [result, filled]
      const [info, region] = [aliasOf(filled), new Region(filled)]
      regions.set(info, region)
      startMapping(info, filled, {
        source: addressOfInstance(result === true ? receiver : result),
        closeViews: () => region.close(),
        unmap: unmapperOf(filled, region.memory),
      })
      return [result, info]
    },
  }
}

export const UNMAPS_INFO: Override = {
  around({ receiver, args: [info], label }) {
    const source = sourceOf(info)
    if (source === undefined || source !== addressOfInstance(receiver)) {
      const expected = 'what its own map() gave, and must not have been unmapped'
      throw new TypeError(`${label}: argument "info" must be ${expected}`)
    }
    endMapping(info as object)
  },
}

const newBuffer = bareFunction('Gst.Buffer', 'new')
const unmapBuffer = bareFunction('Gst.Buffer', 'unmap')
const unmapMemory = bareFunction('Gst.Memory', 'unmap')
let anyBuffer: unknown

/** C uses only the record. Holding the real buffer would keep it from going back to its pool. */
export const OF_BUFFER: Unmapper = (info) => () =>
  void unmapBuffer.call((anyBuffer ??= newBuffer()), info)

export const OF_MEMORY: Unmapper = (info, memory) => () => void unmapMemory.call(memory, info)
