import { require } from 'tsx/cjs/api'

/** A module of lib/ that the package doesn't export. It is a second copy, with tables of its own. */
export function source(path) {
  return require(`../../lib/${path}.ts`, import.meta.url)
}
