import { type Argument, type Output, isBytes, isCalledByC, isNamed } from './callable'
import type { ArgumentInfo, CallableInfo } from '../seam/metadata'
import { camelCase } from './names'
import { markTextLengths } from './text-lengths'

const DESTROY_TYPES = ['GLib.DestroyNotify', 'GObject.ClosureNotify']

function isDestroy({ type }: ArgumentInfo): boolean {
  return DESTROY_TYPES.some((name) => isNamed(type, name))
}

function ownRole(arg: ArgumentInfo): Argument['role'] {
  const { type, direction } = arg
  if (isNamed(type, 'Gio.AsyncReadyCallback')) return 'ready'
  if (type.kind === 'callback' && direction === 'in') return 'callback'
  if (isNamed(type, 'Gio.Cancellable') && direction === 'in') return 'cancellable'
  const filled = type.kind === 'array' && type.container === 'c' && isBytes(type)
  return filled && direction === 'out' && arg.callerAllocates ? 'buffer' : 'value'
}

/** Finds a callback's user data and destroy function. Their annotations vary, so the types decide. */
function linkCallback(args: Argument[], index: number, callback: Argument): void {
  const isData = (arg?: Argument): boolean => arg?.type.kind === 'pointer' && arg.direction === 'in'
  const places = [callback.closure, args.findIndex((arg) => arg.closure === index), index + 1]
  const closure = places.find((place) => place !== undefined && isData(args[place]))
  const annotated = args[callback.destroy ?? -1]
  const following = closure === undefined ? undefined : args[closure + 1]
  const destroy = [annotated, following].find((arg) => arg && arg !== callback && isDestroy(arg))

  callback.closure = closure
  callback.destroy = destroy && args.indexOf(destroy)
  if (destroy) [destroy.role, callback.scope] = ['destroy', 'notified']
  else if (callback.scope === 'notified') callback.scope = 'forever'
  if (callback.role === 'ready') callback.scope = 'async'
  // Without user data, the addon could not tell which operation has ended.
  if (callback.role === 'ready' && closure === undefined) callback.role = 'callback'
  const data = args[closure ?? -1]
  if (data) data.role = 'user-data'
}

function markLengths(args: Argument[], info: CallableInfo): void {
  for (const holder of [info.returns, ...args]) {
    const length = holder.type.kind === 'array' ? args[holder.type.length ?? -1] : undefined
    if (!length || length.isRequest) continue
    length.role = 'length'
    // The size of a buffer to fill is annotated "out" along with the buffer, but passed by value.
    if ('role' in holder && holder.role === 'buffer' && length.direction === 'out') {
      length.direction = 'in'
    }
  }
}

/** C may take bytes with a function to free them. It is then given a copy, and g_free(). */
function markByteReleases(args: Argument[]): void {
  for (const arg of args) {
    if (arg.type.kind !== 'array' || !isBytes(arg.type)) continue
    const destroy = args[arg.destroy ?? -1]
    if (destroy && isDestroy(destroy) && arg.transfer === 'full') destroy.role = 'destroy'
    else arg.destroy = undefined
  }
}

/** Decides what each C argument is for. */
export function assignRoles(info: CallableInfo, noTextLength = false): Argument[] {
  const args = info.args.map((arg): Argument => ({
    ...arg,
    jsName: camelCase(arg.name),
    role: ownRole(arg),
    optional: false,
  }))
  args.forEach((arg, index) => {
    if ((arg.role === 'callback' || arg.role === 'ready') && !isDestroy(arg)) {
      linkCallback(args, index, arg)
    }
    const isData = arg.closure === index || /^(user_?)?data$/.test(arg.name)
    if (info.kind === 'callback' && arg.type.kind === 'pointer' && isData) arg.role = 'user-data'
  })
  markLengths(args, info)
  // A signal can be emitted, and a virtual method chained up to.
  if (info.kind !== 'callback' && !noTextLength) markTextLengths(args)
  if (!isCalledByC(info)) markByteReleases(args)
  return args
}

function isPriority(arg: Argument, args: Argument[]): boolean {
  if (arg.type.kind !== 'int32') return false
  const isAsync = args.some(({ role }) => role === 'ready')
  return arg.name === 'io_priority' || (isAsync && arg.name === 'priority')
}

/** The JavaScript parameters. Marks the trailing ones that may be left out. */
export function selectInputs(args: Argument[], info: CallableInfo): Argument[] {
  const hidden = ['length', 'user-data', 'destroy']
  const inputs = args.filter(
    (arg) => arg.role === 'buffer' || (arg.direction !== 'out' && !hidden.includes(arg.role)),
  )
  for (const arg of inputs)
    if (arg.role === 'cancellable' || arg.role === 'ready') arg.nullable = true
  for (const arg of inputs.toReversed()) {
    if (arg.role === 'buffer') arg.nullable = false
    const isTextLength = arg.lengthOf !== undefined && !isCalledByC(info)
    if (!arg.nullable && !isPriority(arg, args) && !isTextLength) break
    arg.optional = true
  }
  return inputs
}

export function selectOutputs(args: Argument[], { returns }: CallableInfo): Output[] {
  const outputs: Output[] = args
    .filter((arg) => arg.direction !== 'in' && arg.role === 'value')
    .map(({ jsName, type, nullable }) => ({ name: jsName, type, nullable }))
  if (returns.type.kind === 'void' || returns.skip) return outputs
  return [{ name: 'result', type: returns.type, nullable: returns.nullable }, ...outputs]
}
