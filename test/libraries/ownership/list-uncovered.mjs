// Usage: list-uncovered.mjs Gtk-4.0
// Prints, as JSON, how many suspects the namespace has, and those that nothing accounts for.
import { source } from '../../support/sources.mjs'
import { HARMLESS } from './harmless.mjs'
import { suspectsIn } from './suspects.mjs'

const { correctionFor } = source('model/corrections/index')
const { describeFunction, describeMember } = source('model/describe')
const { findEntry, readCallable, requireNamespace } = source('model/repository')
const { findGir } = source('tools/generator/gir-reader')

const FACTS = 'keepsInputs borrows endsLoans copiesResult viewsReceiver unsupported'.split(' ')

const [id] = process.argv.slice(2)
const [namespace, version] = id.split('-')
requireNamespace(namespace, version)

/** All that decides who owns what. */
function termsOf({ symbol, consumesReceiver, args, returns }) {
  const terms = [...args, returns].map((each) => {
    const { direction, transfer, type, scope = 'call', replaces, ignoredFlags } = each
    return [direction, transfer, type, scope, replaces?.size, ignoredFlags]
  })
  return JSON.stringify([symbol, Boolean(consumesReceiver), terms])
}

function isCovered({ owner, name, symbol }) {
  const type = `${namespace}.${owner}`
  const raw = owner ? readCallable(type, 'functions', name) : readCallable(`${namespace}.${name}`)
  if (!raw || HARMLESS.some((pattern) => pattern.test(symbol))) return true
  const model = owner
    ? describeMember(type, 'functions', name)
    : describeFunction(`${namespace}.${name}`)
  const hasRow = (row) => row?.misnamed || row?.immortal
  return (
    FACTS.some((fact) => model[fact]) ||
    termsOf(model) !== termsOf(raw) ||
    hasRow(correctionFor(model.id)) ||
    model.outputs.some((output) => output.type.name && hasRow(correctionFor(output.type.name)))
  )
}

function isPointer(name) {
  if (['utf8', 'filename'].includes(name)) return true
  const entry = findEntry(name.includes('.') ? name : `${namespace}.${name}`)
  return ['class', 'interface', 'record'].includes(entry?.kind)
}

const path = findGir(id)
if (!path) throw new Error(`${id}.gir is missing: run scripts/setup/main.sh test libraries`)
const suspects = suspectsIn(path, isPointer)
const uncovered = suspects
  .filter((suspect) => !isCovered(suspect))
  .map(({ symbol, grounds }) => `${symbol}: ${grounds.join('; ')}`)
console.log(JSON.stringify({ suspects: suspects.length, uncovered: [...new Set(uncovered)] }))
