import type { Namespaces } from '#namespaces'
import { extendedNamespace } from './extend-namespace'

/** The declared namespace of that name and version; `unknown` until `node-gio types` has added it. */
export type LoadedNamespace<Name extends string, Version extends string> = string extends Name
  ? unknown
  : [Extract<keyof Namespaces, `${Name}-${Version}`>] extends [never]
    ? unknown
    : Namespaces[Extract<keyof Namespaces, `${Name}-${Version}`>]

/**
 * Loads any installed namespace, with Promises, errors, bytes and checks as in Gio. Without a
 * version, it takes the newest. `npx node-gio types Soup-3.0` gives the result its type.
 *
 * @example
 * const Soup = loadNamespace('Soup', '3.0')
 */
export function loadNamespace<Name extends string, Version extends string = string>(
  name: Name,
  version?: Version,
): LoadedNamespace<Name, Version>
export function loadNamespace(name: string, version?: string): object {
  return extendedNamespace(name, version)
}
