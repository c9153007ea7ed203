import type { CamelCase } from './names.js'

/** An object with this table of properties: `{ 'dashed-name'?: { read: Type; write: Type } }`. */
export interface PropertyOwner<Table, Own = unknown> {
  readonly '~properties': Table
  readonly '~declaredProperties'?: Own
}

/** What the constructor of a class without properties takes. */
export interface NoProperties {
  '~none'?: never
}

/** The properties that can be read or written, with their types, by dashed and camelCase name. */
export type PropertyValues<Table, Access extends 'read' | 'write'> = {
  [
    Name in keyof Table as Access extends keyof NonNullable<Table[Name]>
      ? Name | CamelCase<Name>
      : never
  ]-?: NonNullable<Table[Name]>[Access & keyof NonNullable<Table[Name]>]
}
