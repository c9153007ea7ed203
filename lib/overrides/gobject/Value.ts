/** GObject.Value's boxed content. Its C functions deal in untyped pointers, but the value knows the type. */
import { addon } from '../../seam/addon'
import { callWith } from '../../seam/wrappers'
import { defineMembers, extend } from '../../runtime/extend'

extend('GObject.Value', ({ prototype }) => {
  defineMembers(prototype, {
    getBoxed(): unknown {
      return callWith(addon.getBoxed, 0, this, [])
    },
    setBoxed(content: unknown): void {
      callWith(addon.setBoxed, 0, this, [content])
    },
  })
})
