import type { Callable } from '../../model/callable'
import type { Scope } from './scope'
import { callSignatures, overloadLines } from './signatures'
import { identifier } from './typescript-syntax'

/** Declares a function inside a `namespace` block. */
export function functionLines(callable: Callable | undefined, scope: Scope): string[] {
  if (!callable || callable.unsupported) return []
  const { jsName, owner, namespace } = callable
  const comment = (): string[] => scope.docs.ofCallable(callable, true)
  if (scope.additions.replaces(owner ?? namespace, jsName, comment)) return []
  const signatures = callSignatures(callable, scope)
  const local = identifier(jsName)
  if (local === jsName)
    return overloadLines(`export function ${jsName}`, signatures, callable, scope)
  // A reserved word can name an export, but no function.
  const overloads = overloadLines(`function ${local}`, signatures, callable, scope)
  return [...overloads, `export { ${local} as ${jsName} }`]
}
