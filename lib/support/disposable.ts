/** Something to release, with `close()` or `using`. Releasing it again does nothing. */
export interface Guard extends Disposable {
  close(): void
}

export function guardOf(release: () => void): Guard {
  let open = true
  const close = (): void => {
    if (!open) return
    open = false
    release()
  }
  return { close, [Symbol.dispose]: close }
}

export function closeAll(guards: Iterable<{ close(): void } | undefined>): void {
  for (const guard of guards) guard?.close()
}
