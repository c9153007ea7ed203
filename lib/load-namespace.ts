import './errors/misuse'
import './errors/uncaught'
import './loop/main-loop'
import './objects/base-object'
import { extendedNamespace } from './classes/extend-namespace'

/**
 * Loads any installed namespace, with Promises, errors, bytes and guards as in Gio. Without a
 * version, it takes the newest.
 */
export function loadNamespace(name: string, version?: string): object {
  return extendedNamespace(name, version)
}
