/** A subclass's `static signals`. */
import { dashedName } from '../../model/names'
import { type GTypeId, type TypeSpec, addon } from '../../seam/addon'
import { wrongType } from '../../support'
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
const FIELDS = ['params', 'returns', 'detailed', 'run', 'accumulator'] as const

/** `bases` are the parent and the added interfaces. */
export function declaredSignals(
  klass: { name: string },
  bases: GTypeId[],
  gtypeOf: GTypeOf,
): TypeSpec['signals'] {
  const inherited = bases.flatMap((gtype) => addon.listSignals(gtype))
  return ownDeclarations<SignalDeclaration>(klass, 'signals', FIELDS).map(([name, declaration]) => {
    const subject = `${klass.name}.signals.${name}`
    if (inherited.includes(dashedName(name)))
      throw new TypeError(`${subject}: the class inherits a signal of that name`)
    const { params = [], returns, detailed, run = 'last', accumulator } = declaration
    if (!Array.isArray(params) || params.length > MOST_PARAMS) {
      throw wrongType(`${subject}.params`, `an array of at most ${MOST_PARAMS} types`, params)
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
        resolveType(type, `${subject}.params[${index}]`, gtypeOf),
      ),
      returns:
        returns === undefined ? G_TYPE_NONE : resolveType(returns, `${subject}.returns`, gtypeOf),
      accumulator,
    }
  })
}
