// Tries every callable, and prints a line of JSON for each. A wrong input makes C abort, so the
// name goes to stderr first.
import { collectGarbage } from '../../support/collect-garbage.mjs'
import { callablesOf, functionOf } from '../callables.mjs'
import { callbacks } from './callbacks.mjs'
import { containers } from './containers.mjs'
import { T } from './library.mjs'
import { objects } from './objects.mjs'
import { records } from './records.mjs'
import { scalars } from './scalars.mjs'
import { virtualMethods } from './virtual-methods.mjs'

const cases = { ...scalars, ...containers, ...records, ...callbacks, ...objects, ...virtualMethods }

function outcomeOf(name, callable) {
  const check = callable.unsupported ? (call) => call() : cases[name]
  if (!check) return { outcome: 'untested' }
  try {
    check(functionOf(T, callable))
    return { outcome: callable.unsupported ? 'wrong' : 'right' }
  } catch (error) {
    const refused = / is not supported: \w/.test(error.message)
    return { outcome: refused ? 'unsupported' : 'wrong', message: error.message }
  }
}

for (const callable of callablesOf('GIMarshallingTests')) {
  const name = callable.id.replace('GIMarshallingTests.', '')
  console.error(name)
  console.log(JSON.stringify({ name, ...outcomeOf(name, callable) }))
}
// A wrong transfer of ownership shows when the wrappers are freed.
await collectGarbage()
