// Prints how many callables of a library are offered, and how many are not for each kind of reason.
import { callablesOf } from '../../conformance/callables.mjs'
import { source } from '../../support/sources.mjs'

const { correctionFor } = source('model/corrections/index')
const { findEntry, requireNamespace, splitNamespaceId } = source('model/repository')

const REASONS = [
  ['absent', /^the installed library lacks/],
  ['memory', /garbage collector|frees C memory/],
  ['size', /unknown (length|size)|array for C to fill|nested arrays|pointer to a number/],
  ['type', /is or holds/],
]

function columnOf({ id, owner, unsupported }) {
  if (!unsupported) return owner && findEntry(owner).classStruct ? 'type' : 'offered'
  if (correctionFor(id)?.refuse || (owner && correctionFor(owner)?.refuse)) return 'unsafe'
  const [column] = REASONS.find(([, pattern]) => pattern.test(unsupported)) ?? []
  if (!column) throw new Error(`${id}: no column is for the reason "${unsupported}"`)
  return column
}

const { name } = requireNamespace(...splitNamespaceId(process.argv[2]))
const counts = { all: 0, offered: 0, memory: 0, type: 0, size: 0, unsafe: 0, absent: 0 }
for (const callable of callablesOf(name)) {
  counts.all++
  counts[columnOf(callable)]++
}
console.log(JSON.stringify(counts))
