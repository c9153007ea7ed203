import { type Callable, isNamed } from './callable'

/**
 * The operations that this one may be a variant of, nearest first. `store_binary`, `set_proxy2` and
 * `savev` end in the finish functions of `store`, `set_proxy` and `save`.
 */
function plainerNames(stem: string): string[] {
  const plainer = stem.replace(/[\dv]$/.test(stem) ? /.$/ : /_[^_]*$/, '')
  return plainer === stem || plainer === '' ? [] : [plainer, ...plainerNames(plainer)]
}

/** It must take the Gio.AsyncResult, and before that only objects that the operation began with. */
function canFinish(start: Callable, { args, inputs }: Callable): boolean {
  const result = inputs.at(-1)
  if (!result || !isNamed(result.type, 'Gio.AsyncResult')) return false
  return inputs.slice(0, -1).every((input) => {
    const given = start.args[args.indexOf(input)]
    const isObject = input.type.kind === 'object' && input.transfer === 'none'
    return isObject && JSON.stringify(given?.type) === JSON.stringify(input.type)
  })
}

/**
 * Finds the function that ends an async operation: its own, that of the operation that it is a
 * variant of, or the one that its type has for all. `siblings` are the names of the type's functions.
 */
export function findFinish(
  start: Callable,
  stated: string | undefined,
  sibling: (name: string) => Callable | undefined,
  siblings: string[],
): Callable | undefined {
  const stem = start.name.replace(/_(async|begin)$/, '')
  const generic = siblings.filter((name) => /(^|_)generic_finish$/.test(name))
  const names = stated
    ? [stated]
    : [stem, start.name, ...plainerNames(stem)].map((name) => `${name}_finish`)
  if (!stated && generic.length === 1) names.push(...generic)
  // The nearest that exists decides: another operation's would misread the result.
  for (const name of names) {
    const finish = sibling(name)
    if (finish) return canFinish(start, finish) ? finish : undefined
  }
  return undefined
}
