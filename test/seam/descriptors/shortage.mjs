// Takes file descriptors away from the process that imports it.
import { closeSync, openSync } from 'node:fs'

const taken = []

/** Leaves exactly that many descriptors free. */
export function leaveFree(count) {
  try {
    for (;;) taken.push(openSync('/dev/null'))
  } catch (error) {
    if (error.code !== 'EMFILE') throw error
  }
  for (const fd of taken.splice(0, count)) closeSync(fd)
}

export function freeAll() {
  for (const fd of taken.splice(0)) closeSync(fd)
}

/** Rethrows an error that does not name the shortage. */
export function expectShortage(error) {
  if (!/too many open files|EMFILE/i.test(error.message)) throw error
}
