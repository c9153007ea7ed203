/** What the overrides use of GStreamer, whose declarations are not there when lib/ is built. */
export interface Element {
  getParent(): Element | null
  getState(timeout: number): [result: number, current: number, pending: number]
}

export const State = { VOID_PENDING: 0, NULL: 1, READY: 2, PAUSED: 3, PLAYING: 4 } as const

/**
 * The outermost elements that are not in the state NULL. GStreamer refuses to free such an element
 * with a critical, and its threads go on using what it has freed by then.
 */
export const started: Set<Element> = new Set()
