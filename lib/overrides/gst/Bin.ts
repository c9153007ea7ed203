/** A bin keeps its children, so only an element outside any needs keeping while it is started. */
import { afterSuccess, override } from '../../runtime'
import { type Element, State, started } from './states/element'

override(
  'Gst.Bin.add',
  afterSuccess((added, { args: [child] }) => added && started.delete(child as Element)),
)

override('Gst.Bin.remove', {
  around({ args, proceed }) {
    const child = args[0] as Element
    const keepIfStarted = (): void => {
      if (!child.getParent() && child.getState(0)[1] !== State.NULL) started.add(child)
    }
    const result = proceed()
    if (result instanceof Promise) return result.finally(keepIfStarted)
    keepIfStarted()
    return result
  },
})
