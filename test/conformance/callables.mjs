// The public API does not list a namespace's callables, so this reads the model.
import { source } from '../support/sources.mjs'

const { describeFunction, describeMember } = source('model/describe')
const { findEntry, listEntries } = source('model/repository')

/** The entries of a loaded namespace: its types, functions and constants. */
export function entriesOf(namespace) {
  return listEntries(namespace).map(({ name }) => findEntry(`${namespace}.${name}`))
}

/** Every function, method, constructor, virtual method and signal of a loaded namespace. */
export function callablesOf(namespace) {
  return entriesOf(namespace).flatMap((entry) => {
    const id = `${namespace}.${entry.name}`
    if (entry.kind === 'function') return describeFunction(id)
    return ['functions', 'vfuncs', 'signals'].flatMap((group) =>
      (entry[group] ?? []).map(({ name }) => describeMember(id, group, name)),
    )
  })
}

/** The JavaScript function of a callable; undefined for a signal. */
export function functionOf(module, { owner, kind, jsName }) {
  if (kind === 'signal') return undefined
  const holder = owner === undefined ? module : module[owner.split('.')[1]]
  return (kind === 'method' || kind === 'vfunc' ? holder?.prototype : holder)?.[jsName]
}
