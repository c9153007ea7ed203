import { createRequire } from 'node:module'
import { register } from 'tsx/cjs/api'

const require = createRequire(import.meta.url)

/** A module of lib/ that the package doesn't export. It is a second copy, with tables of its own. */
export function source(path) {
  require('node-gio')
  const unregister = register()
  try {
    return require(`../../lib/${path}.ts`)
  } finally {
    unregister()
  }
}
