/** The signatures of a callable, each as `(parameters): result`. */
import { type Argument, type Callable, type Output, promiseOutputs } from '../../model/callable'
import { correctionFor } from '../../model/corrections'
import { canAbort } from '../../model/waits'
import type { Scope } from './scope'
import { identifier } from './typescript-syntax'
import { type Flow, nullableText } from './type-text'

function resultText(outputs: Output[], flow: Flow, scope: Scope): string {
  const [first] = outputs
  if (!first) return 'void'
  if (outputs.length === 1) return nullableText(first, flow, scope)
  const parts = outputs.map((out) => `${identifier(out.name)}: ${nullableText(out, flow, scope)}`)
  return `${flow === 'in' ? 'readonly ' : ''}[${parts.join(', ')}]`
}

function inputText(arg: Argument, flow: Flow, scope: Scope): string {
  if (arg.role === 'buffer') return flow === 'in' ? 'Uint8Array' : scope.global('Buffer')
  if (arg.role === 'cancellable' && flow === 'in') {
    return `${scope.named('Gio.Cancellable')} | AbortSignal | null`
  }
  return nullableText(arg, flow, scope)
}

/** The parameters as a caller passes them; none up to the index `required` can be left out. */
function passed(inputs: Argument[], scope: Scope, required = -1): string {
  const parameters = inputs.map((arg, index) => {
    const name = identifier(arg.jsName)
    const text = inputText(arg, 'in', scope)
    if (!arg.optional) return `${name}: ${text}`
    return index > required ? `${name}?: ${text}` : `${name}: ${text} | undefined`
  })
  return parameters.join(', ')
}

/** The parameters as a handler or an override receives them. */
function received(inputs: Argument[], scope: Scope): string[] {
  return inputs.map((arg) => `${identifier(arg.jsName)}: ${inputText(arg, 'out', scope)}`)
}

function promiseText(finish: Callable, flow: Flow, scope: Scope): string {
  return `${scope.global('Promise')}<${resultText(promiseOutputs(finish), flow, scope)}>`
}

function withRequiredCallback(inputs: Argument[]): Argument[] {
  return inputs.map((arg) =>
    arg.role === 'ready' ? { ...arg, nullable: false, optional: false } : arg,
  )
}

/** The overloads of a function, the Promise form first. `result` overrules a constructor's result. */
export function callSignatures(callable: Callable, scope: Scope, result?: string): string[] {
  const { inputs, outputs, finish } = callable
  const direct = result ?? resultText(outputs, 'out', scope)
  const ready = inputs.findIndex(({ role }) => role === 'ready')
  const withCallback = (): string =>
    `(${passed(withRequiredCallback(inputs), scope, ready)}): ${direct}`
  if (ready < 0 || correctionFor(callable.id)?.noPromise)
    return [`(${passed(inputs, scope)}): ${direct}`]
  if (!finish) return [withCallback()]
  // Arguments after the ready callback keep their places, so its slot stays, without a function.
  const awaited = inputs.flatMap((arg, index): Argument[] => {
    if (index !== ready) return [arg]
    return index === inputs.length - 1 ? [] : [{ ...arg, type: { kind: 'callback', name: '' } }]
  })
  return [`(${passed(awaited, scope)}): ${promiseText(finish, 'out', scope)}`, withCallback()]
}

/** The signature of the form of a waiting call that can be awaited. */
export function awaitedSignature(callable: Callable, scope: Scope): string {
  const signal = canAbort(callable) ? 'signal?: AbortSignal | null' : ''
  const parameters = [passed(callable.inputs, scope), signal].filter(Boolean).join(', ')
  return `(${parameters}): ${scope.global('Promise')}<${resultText(callable.outputs, 'out', scope)}>`
}

/** The function type of a callback or a signal handler. */
export function handlerType({ inputs, outputs }: Callable, scope: Scope): string {
  const result = resultText(outputs, 'in', scope)
  return `(${received(inputs, scope).join(', ')}) => ${result === 'boolean' ? 'boolean | void' : result}`
}

/**
 * A virtual method is both called and overridden, and an override may return more kinds of value
 * than a call gives. TypeScript checks an override against each overload with its type parameters
 * erased: so the overload for calls hides its result behind one, and another that nobody can call
 * holds what overrides may return.
 */
export function virtualSignatures({ inputs, outputs, finish }: Callable, scope: Scope): string[] {
  const forCalls = (parameters: string[], result: string): string =>
    `<Result = ${result}>(${parameters.join(', ')}): NoInfer<Result>`
  const all = received(finish ? withRequiredCallback(inputs) : inputs, scope)
  const forOverrides = (result: string): string =>
    `(${['this: never', ...all].join(', ')}): ${result}`
  const given = resultText(outputs, 'out', scope)
  const accepted = resultText(outputs, 'in', scope)
  const plain = `(${all.join(', ')}): ${given}`
  if (!finish) return given === accepted ? [plain] : [forCalls(all, given), forOverrides(accepted)]
  const awaited = received(
    inputs.filter(({ role }) => role !== 'ready'),
    scope,
  )
  return [
    forCalls([...awaited, '...noCallback: never[]'], promiseText(finish, 'out', scope)),
    plain,
    forOverrides(`${promiseText(finish, 'in', scope)} | void`),
  ]
}

/** The overloads of a callable, each under its doc comment and behind `head`. */
export function overloadLines(
  head: string,
  signatures: string[],
  callable: Callable,
  scope: Scope,
): string[] {
  return signatures.flatMap((text, index) => [
    ...(text.startsWith('(this: never') ? [] : scope.docs.ofCallable(callable, index === 0)),
    head + text,
  ])
}
