// Tells a deliberate refusal from an accident inside the binding, which is often a TypeError too.

// The engine and Node make their errors without these globals, so only a `new` in lib/ comes by.
const madeOnPurpose = new WeakSet()
export function recordDeliberateErrors(globals = globalThis) {
  for (const name of ['Error', 'TypeError', 'RangeError']) {
    globals[name] = new Proxy(globalThis[name], {
      construct(...details) {
        const error = Reflect.construct(...details)
        madeOnPurpose.add(error)
        return error
      },
    })
  }
}

/** Whether a text names the receiver, has a word of a parameter's name, or quotes an argument. */
function namesArgument(text, { inputs, receiver, owner }, args) {
  const words = inputs.flatMap(({ name }) => name.split('_')).filter((word) => word.length > 2)
  // The receiver of a Gio.SimpleAction is "this", or "the action".
  if (receiver) words.push('this', `the ${owner.match(/[A-Z][^A-Z]*$/)[0]}`)
  return (
    words.some((word) => new RegExp(`\\b${word}\\b`, 'i').test(text)) ||
    args.some((value) => typeof value === 'string' && text.includes(`"${value}"`))
  )
}

/** Why an error is no proper refusal of a call; undefined if it is one. */
export function faultOf(error, callable, args) {
  if (!(error instanceof Error)) return 'threw no Error'
  if (error.code === 'ERR_GLIB_PRECONDITION' || 'domain' in error) return 'reached C'
  const [text] = error.message.split('; got ')
  const [, subject] = /^([\w.]+): /.exec(text) ?? []
  // The addon makes some errors without JavaScript, and begins them like this.
  if (subject === callable.label) return undefined
  if (!madeOnPurpose.has(error)) return 'met an internal error'
  if (/\.[a-z]\w*$/.test(subject ?? '')) return 'was blamed on another function'
  if (text.startsWith(`${callable.label} `) || text.startsWith(`${callable.owner}: `))
    return undefined
  return namesArgument(text, callable, args) ? undefined : 'named neither function nor argument'
}
