/** A subclass's `static signals`. */
import { wrongType } from '../errors/misuse'
import { dashedName } from '../model/names'
import type { TypeSpec } from '../seam/addon'
import { type DeclaredType, type GTypeOf, ownDeclarations, resolveType } from './declared-types'

export interface SignalDeclaration {
  params?: readonly DeclaredType[]
  returns?: DeclaredType
  /** Whether handlers may connect to `name::detail`. */
  detailed?: boolean
  run?: 'first' | 'last'
  /** Stops the emission at the first handler, or at the first that returns true. */
  accumulator?: 'first-wins' | 'true-handled'
}

const G_TYPE_NONE = 4
const RUN_FIRST = 1
const RUN_LAST = 2
const DETAILED = 16
const MOST_PARAMS = 20

export function declaredSignals(klass: { name: string }, gtypeOf: GTypeOf): TypeSpec['signals'] {
  return ownDeclarations<SignalDeclaration>(klass, 'signals').map(([name, declaration]) => {
    const subject = `${klass.name}.signals.${name}`
    const { params = [], returns, detailed, run = 'last', accumulator } = declaration
    if (!Array.isArray(params) || params.length > MOST_PARAMS) {
      throw wrongType(
        `${subject}.params`,
        `an array of at most ${String(MOST_PARAMS)} types`,
        params,
      )
    }
    if (!['first', 'last'].includes(run))
      throw wrongType(`${subject}.run`, '"first" or "last"', run)
    const allowed = [
      undefined,
      returns && 'first-wins',
      returns === 'boolean' ? 'true-handled' : undefined,
    ]
    if (!allowed.includes(accumulator)) {
      throw wrongType(
        `${subject}.accumulator`,
        '"first-wins" with a result, or "true-handled" with a boolean one',
        accumulator,
      )
    }
    return {
      name: dashedName(name),
      flags: (run === 'first' ? RUN_FIRST : RUN_LAST) | (detailed ? DETAILED : 0),
      params: params.map((type, index) =>
        resolveType(type, `${subject}.params[${String(index)}]`, gtypeOf),
      ),
      returns:
        returns === undefined ? G_TYPE_NONE : resolveType(returns, `${subject}.returns`, gtypeOf),
      accumulator,
    }
  })
}
