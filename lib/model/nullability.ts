import type { CallableInfo } from '../seam/metadata'

/** Their getters give NULL for whatever is not set, and hardly any is annotated so. */
const UNANNOTATED = /^NM\./

/** Whether a result may be NULL although its typelib denies it. NULL for a container is empty. */
export function isUnannotatedGetter(owner: string | undefined, info: CallableInfo): boolean {
  return (
    UNANNOTATED.test(owner ?? '') &&
    info.kind === 'method' &&
    /^(get|dup)_/.test(info.name) &&
    /^(utf8|filename|bytes|variant|object|struct)$/.test(info.returns.type.kind)
  )
}
