/** Wrappers that point into the memory of another wrapper, their lender. */
import {
  addressOfInstance,
  gtypeOfInstance,
  lenderOf,
  restrict,
  setLender,
} from '../../seam/wrappers'

/** What all loans from one lender share, until a call ends them. */
interface Term {
  isOver: boolean
}

/** By the lender's address, since a counted record can have several wrappers. */
const terms = new Map<number, WeakRef<Term>>()
const unusedTerms = new FinalizationRegistry<number>((address) => {
  if (!terms.get(address)?.deref()) terms.delete(address)
})

const tests = new WeakMap<object, () => boolean>()

function termAt(address: number): Term {
  let term = terms.get(address)?.deref()
  if (!term) {
    terms.set(address, new WeakRef((term = { isOver: false })))
    unusedTerms.register(term, address)
  }
  return term
}

function testOfLoan(lender: unknown): () => boolean {
  const term = termAt(addressOfInstance(lender))
  return () => !term.isOver && addressOfInstance(lender) !== 0
}

/** Keeps the lender alive for a wrapper, or for each in an array, and ends the wrapper with it. */
export function borrow(borrower: unknown, lender: unknown): void {
  if (typeof borrower !== 'object' || !borrower || borrower === lender) return
  if (Array.isArray(borrower)) {
    for (const each of borrower) borrow(each, lender)
    return
  }
  // One iterator made from another shares its loan. Otherwise a loop would build an endless chain.
  const isSibling = gtypeOfInstance(borrower) === gtypeOfInstance(lender)
  const shared = isSibling ? tests.get(lender as object) : undefined
  const test = shared ?? (addressOfInstance(lender) ? testOfLoan(lender) : undefined)
  if (!test) return
  tests.set(borrower, test)
  setLender(borrower, (shared && lenderOf(lender as object)) ?? (lender as object))
  restrict(borrower, test)
}

/** Makes `endLoans(borrower)` end a borrowed record itself, and all other wrappers of it. */
export function endsByItself(borrower: unknown): void {
  if (Array.isArray(borrower)) borrower.forEach(endsByItself)
  const test = tests.get(borrower as object)
  if (!test) return
  const term = termAt(addressOfInstance(borrower))
  restrict(borrower as object, () => !term.isOver && test())
}

/** Revokes all that was borrowed from the lender, through any of its wrappers. */
export function endLoans(lender: unknown): void {
  const address = addressOfInstance(lender)
  const term = terms.get(address)?.deref()
  if (term) term.isOver = true
  terms.delete(address)
}
