/** The memory that one Gst.MapInfo describes, as JavaScript may use it. */
import { fieldOf } from '../../../runtime'
import { type View, viewMemory, viewOfCopy } from '../../../seam'

export interface Memory {
  readonly miniObject: { readonly flags: number }
  isType(type: string): boolean
}

const MAP_WRITE = 2
const MEMORY_READONLY = 2

export const readMemory = fieldOf('Gst.MapInfo', 'memory')
const readAddress = fieldOf('Gst.MapInfo', 'data', { kind: 'uint64' })

/**
 * A reference keeps system memory valid, mapped or not, which a call that still has a view needs.
 * Other memory goes with its mapping, and a write to read-only memory may be a segmentation fault.
 */
function canBeLent(memory: Memory | null): boolean {
  return memory?.isType('SystemMemory') === true && !(memory.miniObject.flags & MEMORY_READONLY)
}

export class Region {
  readonly memory: Memory | null
  readonly address: number
  readonly size: number
  readonly #isWritable: boolean
  #view: View | undefined
  #isCopy = false
  #isOpen = true

  constructor(info: object) {
    const { size, flags } = info as { size: bigint; flags: number }
    this.memory = readMemory(info) as Memory | null
    this.address = Number(readAddress(info))
    this.size = Number(size)
    this.#isWritable = (flags & MAP_WRITE) !== 0
  }

  get isOpen(): boolean {
    return this.#isOpen
  }

  /** Only while it is open. */
  get bytes(): Buffer {
    if (!this.#view) {
      this.#isCopy = !canBeLent(this.memory)
      this.#view = this.#isCopy
        ? this.#briefly(viewOfCopy)
        : viewMemory(this.address, this.size, this.memory)
    }
    return this.#view.bytes
  }

  /** Call it before unmapping. */
  close(): void {
    const view = this.#view
    if (view && this.#isCopy && this.#isWritable) this.#briefly((bytes) => view.bytes.copy(bytes))
    view?.revoke()
    this.#view = undefined
    this.#isOpen = false
  }

  #briefly<T>(use: (bytes: Buffer) => T): T {
    const view = viewMemory(this.address, this.size, undefined)
    try {
      return use(view.bytes)
    } finally {
      view.revoke()
    }
  }
}

/** The region of each Gst.MapInfo that has been mapped. */
export const regions = new WeakMap<object, Region>()
