import type { Callable } from '../model/callable'
import type { Scope } from './scope'
import { callSignatures } from './signatures'
import { isIdentifier } from './syntax'

/** Declares a function inside a `namespace` block. */
export function functionLines(callable: Callable | undefined, scope: Scope): string[] {
  if (!callable || callable.unsupported || !isIdentifier(callable.jsName)) return []
  const { id, jsName, owner, namespace } = callable
  if (scope.additions.declares(owner ?? namespace, jsName)) return []
  const comment = scope.docs.comment(id)
  return callSignatures(callable, scope).flatMap((text) => [
    ...comment,
    `function ${jsName}${text}`,
  ])
}
