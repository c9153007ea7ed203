/** Options are checked by name, since a misspelt `timeout` would otherwise go unnoticed. */
import { Gio } from '#namespaces'
import { didYouMean, wrongType } from '../../support'

type Kind = 'boolean' | 'number' | 'string' | 'function' | 'array' | 'AbortSignal'
export type OptionKinds<Options> = Record<keyof Options, Kind>

function kindOf(value: unknown): string {
  if (value instanceof AbortSignal) return 'AbortSignal'
  return Array.isArray(value) ? 'array' : typeof value
}

export function checkOptions<Options extends object>(
  options: Options,
  kinds: OptionKinds<NoInfer<Options>>,
  subject: string,
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw wrongType(`${subject}: the options`, 'an object', options)
  if (options instanceof AbortSignal)
    throw new TypeError(`${subject}: an AbortSignal goes in the options, as { signal }`)
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, name)) {
      const known = Object.keys(kinds)
      const hint = didYouMean(name, known) || `; it has ${known.join(', ')}`
      throw new TypeError(`${subject} has no option "${name}"${hint}`)
    }
    const kind: Kind = kinds[name as keyof Options]
    if (value !== undefined && kindOf(value) !== kind)
      throw wrongType(
        `${subject}: option "${name}"`,
        `${/^a/i.test(kind) ? 'an' : 'a'} ${kind}`,
        value,
      )
  }
}

export function checkBus(bus: unknown, subject: string): void {
  if (!(bus instanceof Gio.DBusConnection)) {
    const expected = 'a Gio.DBusConnection, such as from await sessionBus()'
    throw wrongType(`${subject}: argument "bus"`, expected, bus)
  }
}

export function checkHandler(handler: unknown, subject: string): void {
  if (typeof handler !== 'function')
    throw wrongType(`${subject}: the handler`, 'a function', handler)
}
