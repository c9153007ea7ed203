import { type Callable, isNamed } from './callable'

/**
 * Finds the function that ends an async operation. It is looked up by name, and must take
 * the Gio.AsyncResult and nothing else.
 */
export function findFinish(
  start: Callable,
  stated: string | undefined,
  sibling: (name: string) => Callable | undefined,
): Callable | undefined {
  const stem = start.name.replace(/_(async|begin)$/, '')
  const names = stated ? [stated] : [`${stem}_finish`, `${start.name}_finish`]
  return names.map(sibling).find((finish) => {
    const [result, ...others] = finish?.inputs ?? []
    return result && isNamed(result.type, 'Gio.AsyncResult') && others.length === 0
  })
}
