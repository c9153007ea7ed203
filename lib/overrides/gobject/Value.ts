/** GObject.Value's boxed content. Its C functions deal in untyped pointers, but the value knows the type. */
import { addMembers } from '../../runtime'
import { addon, callWith } from '../../seam'

addMembers<object>('GObject.Value', {
  getBoxed(): unknown {
    return callWith(addon.getBoxed, 0, this, [])
  },
  setBoxed(content: unknown): void {
    callWith(addon.setBoxed, 0, this, [content])
  },
})
