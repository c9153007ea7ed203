// Gives each function of a namespace wrong receivers and arguments. None of the calls may reach C.
import { GLib, GObject, loadNamespace } from 'node-gio'
import { callablesOf, functionOf } from '../callables.mjs'
import { openLibrary } from '../libraries.mjs'
import { faultOf, recordDeliberateErrors } from './refusal.mjs'
import { classNamed, rightValue, sampleOf } from './samples.mjs'
import { runSteps } from './sweep.mjs'

class Stranger extends GObject.Object {}
const record = GLib.TimeZone.newUtc()
const object = new Stranger()

/** These are written in lib/, and their parameters are not the typelib's. */
const OWN_PARAMETERS = /\.(addMainOption|sendMessages|receiveMessages)$/

// Stacks are most of the cost of an error.
Error.stackTraceLimit = 0
recordDeliberateErrors()

const samples = new Map()
function sharedSample(name) {
  if (!samples.has(name)) samples.set(name, sampleOf(name))
  return samples.get(name)
}

function wrongInstances(name) {
  const prototype = classNamed(name)?.prototype ?? {}
  const sample = sharedSample(name) ?? {}
  const strangers = [name !== 'GObject.Object' && object, name !== 'GLib.TimeZone' && record]
  const forged = [prototype, Object.create(prototype), Object.create(sample), { ...sample }]
  return [{}, () => {}, ...forged, new Proxy(sample, {}), ...strangers.filter(Boolean)]
}

function wrongIntegers(kind) {
  const bits = BigInt(kind.replace(/\D+/, ''))
  const [min, max] = kind[0] === 'u' ? [0n, 2n ** bits] : [-(2n ** (bits - 1n)), 2n ** (bits - 1n)]
  return ['12', true, 0.5, NaN, Infinity, min - 1n, max, Number(max)]
}

function wrongValuesOf(type) {
  const { kind, name, element } = type
  if (/^u?int/.test(kind)) return wrongIntegers(kind)
  if (name === 'GObject.Value') return [{}, () => {}]
  if (kind === 'object' || kind === 'struct') return ['a', 1, ...wrongInstances(name)]
  if (kind === 'variant') return [1, ...wrongInstances('GLib.Variant')]
  if (kind === 'enum' || kind === 'flags') return ['NONE', 0.5, 2 ** 32, {}]
  if (kind === 'utf8' || kind === 'filename') return [1, {}, Buffer.from('a'), 'a\0b']
  if (kind === 'boolean') return [1, 'true', {}]
  if (kind === 'gtype') return [80, 12345n, 'GObject', object]
  if (kind === 'hash') return [1, 'a', { key: Symbol('wrong') }]
  return element ? [1, {}, object, [Symbol('wrong')]] : [{}, object, [1]]
}

/** Gives the message that the call is refused with. */
async function refusal(what, callable, args, call) {
  try {
    await call()
  } catch (error) {
    const fault = faultOf(error, callable, args)
    if (fault === undefined) return error.message
    throw new Error(`${what} ${fault}: ${error.message}`, { cause: error })
  }
  throw new Error(`${what} was accepted`)
}

async function misuse(method, callable) {
  const { label, receiver, owner, inputs, unsupported } = callable
  const outcome = { calls: 0, arguments: inputs.length, named: 0 }
  const refuse = (what, self, args) => {
    outcome.calls++
    return refusal(what, callable, args, () => method.apply(self, args))
  }
  if (unsupported) return { calls: 0, arguments: 0, named: 0 }

  const right = inputs.map((input) => rightValue(input, sharedSample))
  // A sample that a function dislikes would hide what comes after that check, so null is tried too.
  const least = right.map((value, place) => (inputs[place].nullable ? null : value))
  const tries = inputs.some(({ nullable }) => nullable) ? [right, least] : [right]
  if (receiver) {
    for (const [index, self] of [undefined, null, 1, 'a', ...wrongInstances(owner)].entries())
      for (const args of tries) await refuse(`wrong receiver ${index}`, self, args)
  }
  if (OWN_PARAMETERS.test(label)) return outcome
  const self = receiver ? sharedSample(owner) : classNamed(owner ?? '')
  for (const [place, { jsName, type, nullable, optional, lengthOf }] of inputs.entries()) {
    const wrongs = wrongValuesOf(type).filter((value) => value !== -1n || lengthOf === undefined)
    const absent = nullable ? [] : optional ? [null] : [null, undefined]
    const messages = []
    for (const [index, wrong] of [Symbol('wrong'), ...absent, ...wrongs].entries())
      for (const args of tries)
        messages.push(await refuse(`wrong "${jsName}" ${index}`, self, args.with(place, wrong)))
    // Otherwise an earlier check took the blame, for want of a receiver or a valid name.
    if (messages[0].includes('Symbol(wrong)')) outcome.named++
  }
  return outcome
}

const namespace = openLibrary(process.argv[3])
await runSteps(
  callablesOf(namespace).flatMap((callable) => {
    const method = functionOf(loadNamespace(namespace), callable)
    if (!method) return []
    const steps = [[callable.label, () => misuse(method, callable)]]
    if (!callable.finish) return steps
    const inputs = callable.inputs.filter(({ role }) => role !== 'ready')
    return [
      ...steps,
      [`${callable.label} as a Promise`, () => misuse(method, { ...callable, inputs })],
    ]
  }),
)
// The samples may hold sources and threads.
process.exit()
