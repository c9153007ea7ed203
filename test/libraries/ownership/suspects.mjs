// Finds the functions of a GIR file that may keep, take, free or lend memory. It reads the file with
// a parser of its own, and looks at what typelibs lack: the documentation and the C types.
import { readFileSync } from 'node:fs'
import { SaxesParser } from 'saxes'

const NAME =
  /(^|_)(free|freev|unref|take|static|steal|wrapped)(_|$)|(^|_)destroy$|^(un)?map(_id|_range)?$/
const WORDING = new RegExp(
  [
    'static(ally allocated)? (string|data|memory)',
    '(remain|stay|be kept)s? (valid|alive|around)',
    '(tak(es?|ing|en)|assumes?) (over )?(the )?ownership',
    '\\b(frees|unrefs|steals)\\b',
    '(also|will) be freed',
    "(not|n't) (be )?(copy|copied|duplicated|make a copy|take a ref)",
    'without (copying|making a copy)',
    'valid (only )?(until|as long|while|for (the life|as long))',
    'must (outlive|not be (freed|modified) (until|while|before))',
  ].join('|'),
  'i',
)

function parse(path) {
  const [parser, stack] = [new SaxesParser(), [{ children: [] }]]
  parser.on('opentag', ({ name, attributes }) => {
    const element = { ...attributes, tag: name, children: [], text: '' }
    stack.at(-1).children.push(element)
    stack.push(element)
  })
  parser.on('text', (text) => (stack.at(-1).text += text))
  parser.on('closetag', () => stack.pop())
  parser.write(readFileSync(path, 'utf8')).close()
  return child(stack[0].children[0], 'namespace')
}

const child = (element, ...tags) => element?.children.find(({ tag }) => tags.includes(tag))
const typeOf = (value) => child(value, 'type', 'array') ?? {}
const stars = (value) => (typeOf(value)['c:type'] ?? '').split('*').length - 1
const isIn = (value) => (value.direction ?? 'in') === 'in'
const isGiven = (value) => value['transfer-ownership'] === 'full'

/** Its prose, without examples and without what it says of floating variants, which are all sunk. */
function proseOf(element) {
  return (child(element, 'doc')?.text ?? '')
    .replace(/\s+/g, ' ')
    .replace(/```.*?```|\|\[.*?\]\|/g, '')
    .replace(/[^.]*floating[^.]*/g, '')
}

function groundsOf(fn, owner, withUnions, isPointer) {
  const parameters = child(fn, 'parameters')?.children ?? []
  const result = child(fn, 'return-value')
  const inputs = parameters.filter((each) => each.direction !== 'out' && stars(each) > 0)
  // A reference is all that C needs of an object.
  const lent = inputs.filter(
    (each) => !isGiven(each) && (each.tag === 'parameter' || owner.tag !== 'class'),
  )
  const isAnnotated = inputs.some(isGiven)
  const grounds = []

  if (NAME.test(fn.name) && lent.length > 0 && !isAnnotated) grounds.push('its name')
  // What it says of its outputs is left to `pointsIntoInputs`: all other outputs are copied.
  const isGetter = /^(get|peek|parse|lookup|is)_|_parse_/.test(fn.name)
  const wording = WORDING.exec([fn, ...lent].map(proseOf).join(' '))
  if (wording && lent.length > 0 && !isAnnotated && !isGetter) grounds.push(`"${wording[0]}"`)

  for (const value of [...parameters, result]) {
    const { tag, name = '', length, 'c:type': cType = '', ...array } = typeOf(value)
    const what = value.name ?? 'the result'
    const isBlock = tag === 'type' && isPointer(name)
    const isAllocated = value['caller-allocates'] === '1'
    const isReady = name.endsWith('AsyncReadyCallback')
    const isNotifier = /DestroyNotify$|ClosureNotify$/.test(name)
    if (['call', 'async'].includes(value.scope) && !isReady && !isNotifier) {
      if (!/for_?each|forall/.test(fn.name)) grounds.push(`the ${value.scope} scope of ${what}`)
    }
    if (isGiven(value) && cType.startsWith('const ') && !isAllocated)
      grounds.push(`${what} is const, yet changes owner`)
    if (value === result) continue
    if (isBlock && stars(value) === (isIn(value) || isAllocated ? 2 : 1))
      grounds.push(`the direction of ${what} does not fit ${cType}`)
    const isBare = tag === 'array' && !name && length === undefined && !array['fixed-size']
    if (isBare && array['zero-terminated'] === '0') grounds.push(`${what} has no length`)
    if (isAllocated && withUnions.has(name)) grounds.push(`the typelib lacks a part of ${name}`)
  }
  return grounds
}

/** `{ owner, name, symbol, grounds }` for each. `isPointer` is asked about names of types. */
export function suspectsIn(path, isPointer) {
  const namespace = parse(path)
  const records = namespace.children.filter(({ tag }) => tag === 'record')
  const withUnions = new Set(records.filter((it) => child(it, 'union')).map(({ name }) => name))
  const plain = new Set(records.filter((it) => !it['glib:get-type']).map(({ name }) => name))

  return [namespace, ...namespace.children].flatMap((owner) =>
    owner.children
      .filter(({ tag }) => ['function', 'method', 'constructor'].includes(tag))
      .filter((fn) => fn.introspectable !== '0' && !fn['shadowed-by'])
      .map((fn) => ({
        owner: owner === namespace ? undefined : owner.name,
        name: fn.shadows ?? fn.name,
        symbol: fn['c:identifier'],
        grounds: [...groundsOf(fn, owner, withUnions, isPointer), ...pointsIntoInputs(fn, plain)],
      }))
      .filter(({ grounds }) => grounds.length > 0),
  )
}

/** A record without a GType is not copied, and an iterator is of no use without its source. */
function pointsIntoInputs(fn, plain) {
  const parameters = child(fn, 'parameters')?.children ?? []
  const isSource = (each) => isIn(each) && stars(each) > 0 && typeOf(each).name !== 'utf8'
  if (!parameters.some(isSource)) return []
  return [child(fn, 'return-value'), ...parameters.filter((each) => each.direction === 'out')]
    .filter((output) => {
      const { name = '' } = typeOf(output)
      const isLent = plain.has(name) && !isGiven(output) && output['caller-allocates'] !== '1'
      return isLent || /Iter(ator)?$/.test(name)
    })
    .map((output) => `it gives a ${typeOf(output).name}`)
}
