/** What a callable keeps, takes, frees or lends, by the conventions of GNOME's names and types. */
import type { CallableInfo, TypeRef } from '../seam/metadata'
import { type Argument, type Callable, type Ownership, isCalledByC } from './callable'
import { type Correction, correctionFor } from './corrections'
import { missingBytes } from './layout'
import { findEntry, readCallable } from './repository'

const COUNTS_OR_FREES =
  /^(ref|unref|free|freev|ref_sink|take_ref|sink|force_floating|unref_to_\w+|free_to_\w+)$/
const CORE = ['GLib', 'GObject', 'Gio']
const ACCESSOR = /^(get|is|has|can)_/
const STATIC = /(^|_)static(_|$)/
const TAKES = /(^|_)take(_|$)/
const STORES_CALLBACK = /(^|_)(new|set|add|bind|connect|register|install|subscribe|watch)(_|$)/
const BLOCKS = ['utf8', 'filename', 'array', 'struct', 'list', 'slist', 'hash']

/** The arguments whose memory JavaScript only lends to the call. */
function lentArguments({ args }: Callable, kinds = BLOCKS): Argument[] {
  return args.filter(
    ({ role, direction, transfer, type }) =>
      role === 'value' && direction === 'in' && transfer === 'none' && kinds.includes(type.kind),
  )
}

/** Whether it frees, or counts references to, what the garbage collector owns. */
export function managesMemory(callable: Callable): boolean {
  const { id, name, owner, namespace, receiver } = callable
  if (correctionFor(id)?.misnamed) return false
  if (owner !== undefined && COUNTS_OR_FREES.test(name)) return true
  const isCore = owner === undefined && CORE.includes(namespace)
  if (isCore) return /(^|_)(ref|unref|free|free_to_bytes)$|freev$/.test(name)
  if (ACCESSOR.test(name)) return false
  const freesRecord = /^(destroy|free_\w+|unref_\w+)$/.test(name) && receiver?.kind === 'struct'
  if (freesRecord && !callable.consumesReceiver) return true
  if (/_(free|freev|unref)$/.test(name))
    return lentArguments(callable, [...BLOCKS, 'object']).length > 0
  return /(^|_)free_/.test(name) && lentArguments(callable, BLOCKS.slice(2)).length > 0
}

/** For `set_family_static`, which keeps its string, this is `set_family`, which copies it. */
export function copyingSibling(
  id: string,
  owner: string | undefined,
  { kind, name, args, returns }: CallableInfo,
): Correction['instead'] {
  if (!STATIC.test(name) || ACCESSOR.test(name) || isCalledByC({ kind })) return undefined
  const plain = name.replace(/_static|static_/, '')
  const sibling = owner
    ? readCallable(owner, 'functions', plain)
    : readCallable(id.replace(/\w+$/, plain))
  const typesOf = (...all: { type: TypeRef }[]): string => JSON.stringify(all.map((it) => it.type))
  const isAlike =
    sibling?.kind === kind &&
    sibling.returns.transfer === returns.transfer &&
    typesOf(sibling.returns, ...sibling.args) === typesOf(returns, ...args)
  return isAlike ? { symbol: sibling.symbol, args: sibling.args } : undefined
}

/** A record without a GType is never copied: its wrapper points to wherever C has it. */
export function isBorrowed(type: TypeRef): boolean {
  if ('element' in type) return isBorrowed(type.element)
  return (
    type.kind === 'struct' && !type.boxed && !type.inline && !correctionFor(type.name)?.immortal
  )
}

/** An iterator points into what it goes through, and seldom holds a reference to that. */
export function isIterator(type: TypeRef | undefined): boolean {
  return (
    type?.kind === 'struct' && /Iter(ator)?$/.test(type.name) && !correctionFor(type.name)?.misnamed
  )
}

function isObject(type: TypeRef | undefined): boolean {
  const entry = type?.kind === 'object' ? findEntry(type.name) : undefined
  return entry?.kind === 'class' && !entry.fundamental
}

/** C gets a copy or a reference of its own of what it takes, or keeps for good. */
function giveArguments(callable: Callable): void {
  const { name, args, returns, kind, symbol } = callable
  const takesOut = kind !== 'constructor' && returns.transfer !== 'none' && !/^new/.test(name)
  const isAnnotated = args.some((arg) => arg.direction !== 'out' && arg.transfer !== 'none')
  let given: Argument[] = []
  if (STATIC.test(name) && symbol?.includes('static'))
    given = lentArguments(callable, ['utf8', 'filename', 'array'])
  else if (TAKES.test(name) && !takesOut && !isAnnotated)
    given = lentArguments(callable, [...BLOCKS, 'object', 'variant', 'bytes']).slice(-1)
  for (const arg of given) arg.transfer = 'full'
}

/** A setter or constructor stores its callback, even if it has no function to release it with. */
function holdCallbacks(callable: Callable, correction?: Correction): void {
  const { name, kind, args, receiver, returns, outputs } = callable
  const isOperation = args.some(({ role }) => role === 'ready')
  const stores = !isOperation && (kind === 'constructor' || STORES_CALLBACK.test(name))
  for (const arg of args) {
    if (arg.role !== 'callback' || correction?.args?.[arg.name]?.scope) continue
    if (arg.scope === 'notified' || arg.scope === 'forever') continue
    // An async callback is released after one call.
    if (arg.scope === 'async' && arg.name.includes('progress')) arg.scope = 'forever'
    if (!stores && !callable.keepsInputs) continue
    if (name.startsWith('set_') && isObject(receiver)) callable.keepsInputs ??= 'receiver'
    if (kind === 'constructor' && outputs.length === 1 && isObject(returns.type))
      callable.keepsInputs ??= 'result'
    arg.scope = callable.keepsInputs ? 'call' : 'forever'
  }
}

function borrower({ name, receiver, inputs, args, returns }: Callable): Ownership['borrows'] {
  const hasLender = inputs.some(({ type }) => type.kind === 'struct' || type.kind === 'object')
  if (isIterator(receiver) && /^(init|assign)/.test(name) && hasLender) return 'receiver'
  if ((!receiver && !hasLender) || args.some(({ role }) => role === 'ready')) return undefined
  const outputs = args.filter(({ direction }) => direction === 'out')
  const lends = [{ ...returns, callerAllocates: false }, ...outputs].some(
    ({ type, transfer, callerAllocates }) =>
      isIterator(type) || (isBorrowed(type) && transfer !== 'full' && !callerAllocates),
  )
  return lends ? 'outputs' : undefined
}

/** Adds what the callable's row says, and then what the rules find. */
export function addOwnership(callable: Callable, correction?: Correction): void {
  if (isCalledByC(callable)) return
  callable.keepsInputs = correction?.keepsInputs
  callable.endsLoans = correction?.endsLoans
  callable.copiesResult = correction?.copiesResult
  callable.viewsReceiver = correction?.viewsReceiver
  callable.consumesReceiver ||= correction?.consumesReceiver
  callable.borrows = correction?.borrows ?? borrower(callable)
  for (const arg of callable.inputs) {
    if (arg.type.kind === 'enum' || arg.type.kind === 'flags')
      Object.assign(arg, correctionFor(arg.type.name)?.asArgument)
  }
  for (const arg of callable.args) {
    if (arg.callerAllocates && arg.type.kind === 'struct')
      arg.type = { ...arg.type, size: arg.type.size + missingBytes({ ...arg.type, inline: true }) }
  }
  if (correction?.misnamed) return
  if (!ACCESSOR.test(callable.name)) giveArguments(callable)
  holdCallbacks(callable, correction)
}
