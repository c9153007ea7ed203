/** What a typelib says, before any correction. Names are C's; qualified names look like `Gio.File`. */

export type IntegerKind = `${'int' | 'uint'}${8 | 16 | 32 | 64}`
export type ScalarKind = IntegerKind | 'boolean' | 'float' | 'double' | 'unichar' | 'gtype'

export interface ArrayType {
  kind: 'array'
  container: 'c' | 'garray' | 'ptrarray' | 'bytearray'
  element: TypeRef
  /** The index of the argument, or of the field, that holds the length. */
  length?: number
  fixedSize?: number
  zeroTerminated: boolean
  /** The elements lie in a record itself, not behind a pointer. */
  inline: boolean
}

export interface StructType {
  kind: 'struct'
  name: string
  /** In an array or a field, the record itself is stored, not a pointer to it. */
  inline: boolean
  size: number
  /** It has a GType, and so a way to be copied and freed. */
  boxed: boolean
  /** Another binding converts it (cairo). */
  foreign: boolean
  classStruct: boolean
}

export type TypeRef =
  /** `indirect`: C has a pointer to the scalar, with no annotation that says what for. */
  | { kind: ScalarKind; indirect?: true }
  /** `bytes` is GLib.Bytes, `error` a GError as a value, `pointer` an untyped pointer. */
  | { kind: 'void' | 'pointer' | 'utf8' | 'filename' | 'error' | 'bytes' | 'variant' | 'closure' }
  /** `object` covers classes, interfaces and fundamental types. */
  | { kind: 'enum' | 'flags' | 'object' | 'callback'; name: string }
  | { kind: 'list' | 'slist'; element: TypeRef }
  | { kind: 'hash'; key: TypeRef; element: TypeRef }
  | ArrayType
  | StructType

export type Transfer = 'none' | 'container' | 'full'

export interface ArgumentInfo {
  name: string
  type: TypeRef
  direction: 'in' | 'out' | 'inout'
  transfer: Transfer
  nullable: boolean
  callerAllocates: boolean
  scope?: 'call' | 'async' | 'notified' | 'forever'
  closure?: number
  destroy?: number
}

export interface ReturnInfo {
  type: TypeRef
  transfer: Transfer
  nullable: boolean
  skip: boolean
}

interface Named {
  name: string
  deprecated: boolean
}

export interface CallableSummary extends Named {
  kind: 'function' | 'method' | 'constructor' | 'callback' | 'signal' | 'vfunc'
  symbol?: string
}

export interface CallableInfo extends CallableSummary {
  receiver?: TypeRef
  consumesReceiver?: boolean
  /** A signal whose name may be followed by `::detail`. */
  detailed?: boolean
  throws: boolean
  args: ArgumentInfo[]
  returns: ReturnInfo
}

export interface PropertyInfo extends Named {
  type: TypeRef
  readable: boolean
  writable: boolean
  constructOnly: boolean
}

export interface FieldInfo extends Named {
  type: TypeRef
  offset: number
  readable: boolean
  writable: boolean
}

export interface ConstantInfo extends Named {
  type: TypeRef
}

interface TypeEntry extends Named {
  namespace: string
  /** The name of the GType, if there is one. */
  typeName?: string
  functions: CallableSummary[]
}

interface InstanceEntry extends TypeEntry {
  vfuncs: CallableSummary[]
  signals: CallableSummary[]
  properties: PropertyInfo[]
  constants: ConstantInfo[]
}

export interface ClassEntry extends InstanceEntry {
  kind: 'class'
  parent?: string
  interfaces: string[]
  abstract: boolean
  /** It does not descend from GObject.Object. */
  fundamental: boolean
}

export interface InterfaceEntry extends InstanceEntry {
  kind: 'interface'
  prerequisites: string[]
}

/** A struct or a union. */
export interface RecordEntry extends TypeEntry {
  kind: 'record'
  size: number
  classStruct: boolean
  fields: FieldInfo[]
}

export interface EnumEntry extends TypeEntry {
  kind: 'enum' | 'flags'
  errorDomain?: string
  members: (Named & { value: number })[]
}

export type Entry =
  | ClassEntry
  | InterfaceEntry
  | RecordEntry
  | EnumEntry
  | (ConstantInfo & { kind: 'constant'; namespace: string })
  | (Named & { kind: 'function' | 'callback' | 'other'; namespace: string })

export interface NamespaceInfo {
  name: string
  version: string
  /** The direct ones, as `GObject-2.0`. */
  dependencies: string[]
}

export type MemberGroup = 'functions' | 'vfuncs' | 'signals'
