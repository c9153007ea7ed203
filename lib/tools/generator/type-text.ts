/** How a C type looks in TypeScript. */
import { isBytes } from '../../model/callable'
import { describeFunction } from '../../model/describe'
import type { TypeRef } from '../../seam/metadata'
import { findEntry } from '../../model/repository'
import { isDeclared } from './is-declared'
import type { Scope } from './scope'

/** Which way a value travels: `in` from JavaScript to C, which accepts more than comes `out`. */
export type Flow = 'in' | 'out'

function arrayText(element: string, flow: Flow): string {
  const text = /[ |]/.test(element) ? `(${element})[]` : `${element}[]`
  return flow === 'in' ? `readonly ${text}` : text
}

function bytesText(type: TypeRef, flow: Flow, scope: Scope): string {
  if (flow === 'out') return scope.global('Buffer')
  const record = type.kind === 'bytes' ? ` | ${scope.named('GLib.Bytes')}` : ''
  return `Uint8Array | string${record}`
}

function hashText(key: TypeRef, element: TypeRef, flow: Flow, scope: Scope): string {
  const value = typeText(element, flow, scope)
  const object = `{ [key: string]: ${value} }`
  return flow === 'out'
    ? object
    : `${object} | ReadonlyMap<${typeText(key, flow, scope)}, ${value}>`
}

function namedText(name: string, scope: Scope): string {
  const entry = findEntry(name)
  // A typelib may refer to a type that its dependency does not have.
  return entry && isDeclared(entry) ? scope.named(name) : 'never'
}

export function typeText(type: TypeRef, flow: Flow, scope: Scope): string {
  if (isBytes(type)) return bytesText(type, flow, scope)
  switch (type.kind) {
    case 'void':
    case 'boolean':
      return type.kind
    case 'pointer':
      return 'unknown'
    case 'utf8':
    case 'filename':
    case 'unichar':
      return 'string'
    case 'int64':
    case 'uint64':
      return flow === 'in' ? 'number | bigint' : 'bigint'
    case 'gtype':
      return flow === 'in' ? '$.GTypeInput' : 'bigint'
    case 'error':
      return '$.GError'
    case 'variant':
      return scope.named('GLib.Variant')
    case 'closure':
      return flow === 'in' ? '$.Closure' : '$.OpaqueClosure'
    case 'array':
    case 'list':
    case 'slist':
      return arrayText(typeText(type.element, flow, scope), flow)
    case 'hash':
      return hashText(type.key, type.element, flow, scope)
    case 'callback':
      return isUsableCallback(type.name) ? scope.named(type.name) : 'never'
    case 'struct':
      if (type.name === 'Gio.OutputVector') return bytesText(type, flow, scope)
      if (type.name === 'Gio.InputVector') return 'Uint8Array'
      if (type.name === 'GObject.Value' && flow === 'in') return '$.ValueInput'
      return namedText(type.name, scope)
    case 'enum':
    case 'flags':
    case 'object':
      return namedText(type.name, scope)
    default:
      return 'number'
  }
}

const NEVER_NULL = /^(void|pointer|boolean|u?int\d+|float|double|unichar|gtype|enum|flags)$/

export function nullableText(
  { type, nullable }: { type: TypeRef; nullable: boolean },
  flow: Flow,
  scope: Scope,
): string {
  const text = typeText(type, flow, scope)
  if (!nullable || NEVER_NULL.test(type.kind) || text === 'unknown') return text
  return text === 'never' ? 'null' : `${text} | null`
}

function isUsableCallback(name: string): boolean {
  const callback = name === '' ? undefined : describeFunction(name)
  return callback !== undefined && callback.unsupported === undefined
}
