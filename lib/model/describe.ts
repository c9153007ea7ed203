/** The one model of every callable. The runtime and the generator both read it from here. */
import { assignRoles, selectInputs, selectOutputs } from './argument-roles'
import type { Callable } from './callable'
import { type Correction, correctionFor } from './corrections'
import { findFinish } from './finish-function'
import type { CallableInfo, MemberGroup, TypeRef } from '../seam/metadata'
import { camelCase, virtualName } from './names'
import { isUnannotatedGetter } from './nullability'
import { addOwnership, copyingSibling } from './ownership'
import { findEntry, readCallable } from './repository'
import { whyUnsupported } from './support'
import { waitsOf } from './waits'

const BYTES_RECORD: TypeRef = {
  kind: 'struct',
  name: 'GLib.Bytes',
  inline: false,
  size: 0,
  boxed: true,
  foreign: false,
  classStruct: false,
}

function corrected(
  info: CallableInfo,
  owner: string | undefined,
  correction?: Correction,
): CallableInfo {
  const args = info.args.map((arg) => ({ ...arg, ...correction?.args?.[arg.name] }))
  const returns = { ...info.returns, ...correction?.returns }
  returns.nullable ||= isUnannotatedGetter(owner, info)
  if (owner !== 'GLib.Bytes') return { ...info, args, returns }
  // Everywhere else GLib.Bytes becomes a Buffer, but its own functions deal in the record.
  if (returns.type.kind === 'bytes') returns.type = BYTES_RECORD
  return { ...info, args, returns, receiver: info.receiver && BYTES_RECORD }
}

function addFinish(start: Callable, correction?: Correction): void {
  const { owner, namespace, kind } = start
  const sibling = (name: string): Callable | undefined => {
    if (owner === undefined) return describeFunction(`${namespace}.${name}`)
    return describeMember(owner, kind === 'vfunc' ? 'vfuncs' : 'functions', name)
  }
  const entry = owner === undefined ? undefined : findEntry(owner)
  const siblings = entry && 'functions' in entry ? entry.functions.map(({ name }) => name) : []
  const finish = correction?.noPromise
    ? undefined
    : findFinish(start, correction?.finish, sibling, siblings)
  if (correction?.noPromise) start.noPromise = correction.reason
  else if (!finish) start.noPromise = 'no function that finishes it is known'
  else if (finish.unsupported) start.noPromise = `${finish.label} is not supported`
  else start.finish = finish
}

function jsNameOf({ kind, name }: CallableInfo): string {
  if (kind === 'signal' || kind === 'callback') return name
  return kind === 'vfunc' ? virtualName(name) : camelCase(name)
}

function build(id: string, owner: string | undefined, raw: CallableInfo): Callable {
  const correction = correctionFor(id)
  const instead = correction?.instead ?? copyingSibling(id, owner, raw)
  const info = corrected({ ...raw, ...instead }, owner, correction)
  const namespace = id.slice(0, id.indexOf('.'))
  const jsName = jsNameOf(info)
  const args = assignRoles(info, correction?.noTextLength)
  const callable: Callable = {
    ...info,
    id,
    namespace,
    owner,
    jsName,
    label: info.kind === 'signal' ? id : `${owner ?? namespace}.${jsName}`,
    args,
    inputs: selectInputs(args, info),
    outputs: selectOutputs(args, info),
    holdsSource: correction?.holdsSource,
    hold: correction?.hold,
    harmlessCritical: correction?.harmlessCritical,
    effect: correction?.effect,
    needsDescriptors: correction?.needsDescriptors,
  }
  addOwnership(callable, correction)
  callable.waits = waitsOf(callable)
  callable.unsupported = whyUnsupported(callable, describeFunction)
  if (args.some(({ role }) => role === 'ready')) addFinish(callable, correction)
  return callable
}

const described = new Map<string, Callable | undefined>()

function describe(
  id: string,
  owner: string | undefined,
  read: () => CallableInfo | undefined,
): Callable | undefined {
  if (!described.has(id)) {
    const info = read() ?? correctionFor(id)?.define
    // Mark it first: a callback type that takes itself then counts as unsupported, and doesn't recurse.
    described.set(id, undefined)
    if (info) described.set(id, build(id, owner, info))
    else described.delete(id)
  }
  return described.get(id)
}

/** Describes a function of a namespace (`Gio.bus_get`) or a callback type (`GLib.SourceFunc`). */
export function describeFunction(qualifiedName: string): Callable | undefined {
  return describe(qualifiedName, undefined, () => readCallable(qualifiedName))
}

const SEPARATORS = { functions: '.', vfuncs: '.virtual_', signals: '::' }

/** Describes a member by its C name: `describeMember('Gio.File', 'functions', 'load_contents')`. */
export function describeMember(
  owner: string,
  group: MemberGroup,
  name: string,
): Callable | undefined {
  return describe(owner + SEPARATORS[group] + name, owner, () => readCallable(owner, group, name))
}
