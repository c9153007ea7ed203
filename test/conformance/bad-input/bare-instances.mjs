// Constructs each class and record without arguments, reads all that it has, and lets it go.
import { setImmediate } from 'node:timers/promises'
import { callablesOf, entriesOf } from '../callables.mjs'
import { MODULES, classNamed } from './samples.mjs'
import { runSteps } from './sweep.mjs'
import { source } from '../../support/sources.mjs'

const { ancestry } = source('model/members')

const READER = /^((get|is|has|can|dup|list)_|(hash|to_string|serialize|copy|tell|close)$)/
const readers = Object.keys(MODULES)
  .flatMap(callablesOf)
  .filter(({ kind, name }) => kind === 'method' && READER.test(name))
  .filter(({ inputs }) => inputs.every(({ optional }) => optional))

/** An exception is a fine answer. */
function attempt(action) {
  try {
    return action()
  } catch {
    return undefined
  }
}

function use(name) {
  const instance = attempt(() => new (classNamed(name))())
  if (!instance) return 'refused'
  for (const key in instance) attempt(() => instance[key])
  const owners = [name, ...ancestry(name).map((entry) => `${entry.namespace}.${entry.name}`)]
  for (const { owner, jsName } of readers)
    if (owners.includes(owner)) attempt(() => instance[jsName]()?.catch?.(() => {}))
  return 'made'
}

const names = Object.keys(MODULES)
  .flatMap(entriesOf)
  .filter(({ kind }) => kind === 'class' || kind === 'record' || kind === 'interface')
  .map(({ namespace, name }) => `${namespace}.${name}`)
await runSteps(
  names.map((name) => [
    name,
    async () => {
      const outcome = use(name)
      if (outcome !== 'made') return outcome
      globalThis.gc()
      await setImmediate()
      return outcome
    },
  ]),
)
