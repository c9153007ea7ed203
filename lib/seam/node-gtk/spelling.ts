import lodashCamelCase from 'lodash.camelcase'
import { nativeExports } from '../load-addon'

const { simpleCamelCase } = nativeExports as {
  simpleCamelCase: (name: string) => string | undefined
}

/** A C name in node-gtk's spelling, which is lodash's. */
export function camelCase(name: string): string {
  return simpleCamelCase(name) ?? lodashCamelCase(name)
}
