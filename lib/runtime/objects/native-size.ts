/** Has V8 told what wrappers hold, by the sizes in the corrections. */
import { measuredType, nativeSizeOf } from '../../model/native-size'
import { addon } from '../../seam/addon'
import { defineSize } from '../../seam/native-memory'

export function defineNativeSize(type: string): void {
  const sum = nativeSizeOf(type)
  if (!sum) return
  defineSize(addon.gtypeOfName(type), sum)
  for (const factor of sum.flat()) {
    const inner = typeof factor === 'number' ? undefined : measuredType(factor.type)
    if (inner !== undefined) defineNativeSize(inner)
  }
}
