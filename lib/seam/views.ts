/** Buffers over C's own memory. */
import { neverFreeEarly } from './disposal'
import { nativeExports } from './load-addon'

interface Holder {
  owner?: unknown
}

const native = nativeExports as {
  viewMemory(address: number, size: number, holder: Holder): Buffer
  detach(buffer: ArrayBufferLike): boolean
}

/**
 * A call that was given a view, such as `fs.write`, has its address and holds the ArrayBuffer, and
 * goes on after that is detached. So an owner lives as long as the ArrayBuffer, detached or not.
 */
const owners = new WeakMap<ArrayBufferLike, unknown>()

export interface View {
  readonly bytes: Buffer
  /** Empties `bytes`, and every other array on the same ArrayBuffer. */
  revoke(): void
}

/** The memory must stay valid for as long as `owner` lives, which must not refer to the view. */
export function viewMemory(address: number, size: number, owner: unknown): View {
  if (address === 0 || size === 0) return { bytes: Buffer.alloc(0), revoke: () => undefined }
  if (owner) neverFreeEarly(owner)
  const holder: Holder = { owner }
  const bytes = native.viewMemory(address, size, holder)
  const { buffer } = bytes
  owners.set(buffer, owner)
  return {
    bytes,
    revoke() {
      // After `buffer.transfer()` another ArrayBuffer has the memory, and needs the owner.
      if (native.detach(buffer)) holder.owner = undefined
    },
  }
}

/** As `viewMemory`, for a copy of memory that cannot be lent. */
export function viewOfCopy(bytes: Buffer): View {
  // Too small a Buffer would share its ArrayBuffer with others.
  const copy = Buffer.allocUnsafeSlow(bytes.length)
  bytes.copy(copy)
  const { buffer } = copy
  return { bytes: copy, revoke: () => void native.detach(buffer) }
}
