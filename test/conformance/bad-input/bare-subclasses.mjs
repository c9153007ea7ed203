// Calls every method of a subclass that has only the virtual methods it must, and empty ones at that.
import { setImmediate } from 'node:timers/promises'
import { callablesOf, entriesOf } from '../callables.mjs'
import { implementationOf, leastArguments } from './samples.mjs'
import { runSteps } from './sweep.mjs'
import { source } from '../../support/sources.mjs'

const { correctionFor } = source('model/corrections/index')
const { ancestry } = source('model/members')

// An exception is a fine answer, wherever it goes.
process.on('uncaughtException', () => {})

async function call(instance, method) {
  try {
    const result = instance[method.jsName](...leastArguments(method))
    // An empty method may never answer.
    await Promise.race([result, new Promise((resolve) => setTimeout(resolve, 50))])
  } catch {
    // As above.
  }
  await setImmediate()
}

function instanceOf(name) {
  try {
    return new (implementationOf(name))()
  } catch {
    return undefined
  }
}

const idOf = ({ namespace, name }) => `${namespace}.${name}`
const methods = callablesOf('Gio').filter(
  ({ kind, unsupported }) => kind === 'method' && !unsupported,
)
const steps = entriesOf('Gio')
  .filter((entry) => entry.vfuncs?.length > 0)
  .filter(
    (entry) =>
      entry.kind === 'interface' ||
      entry.abstract ||
      entry.name.endsWith('Stream') ||
      correctionFor(idOf(entry))?.requires,
  )
  .map(idOf)
  .flatMap((name) => {
    const owners = [name, ...ancestry(name).map(idOf)]
    return methods
      .filter(({ owner }) => owners.includes(owner))
      .map((method) => [
        `${name}: ${method.jsName}`,
        async () => {
          const instance = instanceOf(name)
          if (instance) await call(instance, method)
          return instance ? 'called' : 'refused'
        },
      ])
  })
await runSteps(steps)
process.exit(0)
