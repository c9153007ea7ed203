/** A started element is kept from the collector, and no streaming thread waits for itself. */
import { describedTypes, gtypeOfObject, override } from '../../runtime'
import { addon } from '../../seam/addon'
import { type Element, State, started } from './states/element'

const SEEK_FLUSH = 1

interface Part {
  hasAsAncestor(ancestor: Element): boolean
}

function isA(object: unknown, namespace: string, name: string): boolean {
  return describedTypes(gtypeOfObject(object, 'this')).some(
    (type) => type.namespace === namespace && type.name === name,
  )
}

/** Refuses a call from a streaming thread of the element, if `deadlocks` says so for that thread. */
function refuseOwnThread(
  element: Element,
  label: string,
  deadlocks: (inSink: boolean) => boolean,
): void {
  const [callback, subject] = addon.callbackOfLibraryThread() ?? []
  if (!subject || label.endsWith('Async') || callback === 'Gst.ElementCallAsyncFunc') return
  if (!isA(subject, 'Gst', 'Object') || !(subject as Part).hasAsAncestor(element)) return
  // A sink emits the signals that deliver data with the lock that pausing and flushing need.
  const inSink = /::(new-sample|new-preroll|handoff|preroll-handoff)$/.test(callback ?? '')
  if (!deadlocks(inSink)) return
  throw new Error(
    `${label} would wait for the streaming thread that is waiting for ${String(callback)} to return; use ${label}Async`,
  )
}

override<Element>('Gst.Element.set_state', {
  check(element, [state], label) {
    refuseOwnThread(element, label, (inSink) =>
      inSink ? state !== State.PLAYING : Number(state) <= State.READY && !element.getParent(),
    )
  },
  around({ receiver, args: [state], proceed }) {
    const keep = (): void => {
      if (state !== State.NULL && !receiver.getParent()) started.add(receiver)
    }
    const letGo = (): void => {
      if (state === State.NULL) started.delete(receiver)
    }
    const result = proceed(keep)
    // Awaited calls end in order, so the last one decides.
    if (result instanceof Promise) return result.finally(state === State.NULL ? letGo : keep)
    letGo()
    return result
  },
})

for (const [name, flagsAt] of Object.entries({ seek: 2, seek_simple: 1 })) {
  override<Element>(`Gst.Element.${name}`, {
    check(element, args, label) {
      refuseOwnThread(element, label, (inSink) => inSink && !!(Number(args[flagsAt]) & SEEK_FLUSH))
    },
  })
}
