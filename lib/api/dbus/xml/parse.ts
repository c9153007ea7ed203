/**
 * Reads introspection XML. GDBus's own reader drops documentation, takes any name or type, and
 * keeps members that are declared twice.
 */
import {
  COMPLETE_TYPE,
  INTERFACE_NAME,
  MEMBER_NAME,
  type NameRule,
  checkName,
} from '../../../overrides/gio/dbus/name-rules'
import { countWireTypes } from '../../../seam'
import { asError, didYouMean } from '../../../support'
import { type Tag, createXmlParser } from '../../../support/xml-parser'
import type {
  Argument,
  Described,
  InterfaceDescription,
  MethodDescription,
  SignalDescription,
} from '../description'
import { commentDoc, joinDoc } from './doc-text'
import { findBareAmpersand, resolveEntities } from './entities'

/** An open element, and what it does with its content. */
interface Scope {
  open(tag: Tag): Scope
  text?(text: string): void
  comment?(text: string): void
  close?(): void
  /** Nothing in it declares a member. */
  isProse?: boolean
}

const IGNORED: Scope = { open: () => IGNORED, isProse: true }

/** GDBus allows more in a property's name than in a member's, and services use that. */
const PROPERTY_NAME: NameRule = { expected: 'a property name', accepts: (text) => text !== '' }

function oneOf(...values: string[]): NameRule {
  return { expected: `"${values.join('" or "')}"`, accepts: (text) => values.includes(text) }
}

function attribute(tag: Tag, name: string, rule: NameRule): string {
  const value = tag.attributes[name]
  if (value === undefined) throw new Error(`<${tag.name}> has no attribute "${name}"`)
  return checkName(rule, value, `the ${name} of <${tag.name}>`)
}

const ELEMENTS = ['node', 'interface', 'method', 'signal', 'property', 'arg', 'annotation']

/** Extensions are skipped; an element of D-Bus that is misplaced or misspelt would lose a member. */
function foreign({ name }: Tag, parent: string): Scope {
  if (ELEMENTS.includes(name)) throw new Error(`<${name}> cannot be inside <${parent}>`)
  const hint = name.length > 3 && !name.includes(':') ? didYouMean(name, ELEMENTS) : ''
  if (hint && !/doc|summary/.test(name)) throw new Error(`<${name}> is no element of D-Bus${hint}`)
  return IGNORED
}

function docScope(target: Described): Scope {
  let text = ''
  const inner: Scope = {
    isProse: true,
    text: (more) => (text += more),
    open({ name }) {
      if (/(^|:)(para|p|item|li|summary|description)$/.test(name)) text += '\n\n'
      return /(^|:)term$/.test(name) ? { ...inner, close: () => (text += ': ') } : inner
    },
  }
  return { ...inner, close: () => (target.doc = joinDoc(target.doc, text)) }
}

function annotate(target: Described, { attributes: { name = '', value = '' } }: Tag): void {
  if (name === 'org.gtk.GDBus.DocString') target.doc = joinDoc(target.doc, value)
  else if (name !== '') target.annotations.set(name, value)
  if (name === 'org.freedesktop.DBus.Deprecated') target.deprecated = value === 'true'
}

/** What interfaces and their members all may contain. */
function openCommon(target: Described, tag: Tag, parent: string): Scope {
  if (/(^|:)doc(string)?$/.test(tag.name)) return docScope(target)
  if (tag.name !== 'annotation') return foreign(tag, parent)
  annotate(target, tag)
  return IGNORED
}

function argumentOf(tag: Tag): Argument {
  return { name: tag.attributes.name || undefined, type: attribute(tag, 'type', COMPLETE_TYPE) }
}

function argumentScope(list: Argument[], tag: Tag): Scope {
  list.push(argumentOf(tag))
  if (countWireTypes(list.map(({ type }) => type).join('')) < 0)
    throw new Error('the arguments make a signature of more than 255 characters')
  return { open: (child) => (child.name === 'annotation' ? IGNORED : foreign(child, 'arg')) }
}

function methodScope(method: MethodDescription): Scope {
  return {
    open(tag) {
      if (tag.name !== 'arg') return openCommon(method, tag, 'method')
      const isOutput =
        'direction' in tag.attributes && attribute(tag, 'direction', oneOf('in', 'out')) === 'out'
      return argumentScope(isOutput ? method.outputs : method.inputs, tag)
    },
  }
}

function signalScope(signal: SignalDescription): Scope {
  return {
    open: (tag) =>
      tag.name === 'arg' ? argumentScope(signal.args, tag) : openCommon(signal, tag, 'signal'),
  }
}

function add<T extends Described>(members: Map<string, T>, kind: string, member: T): T {
  if (members.has(member.name)) throw new Error(`the ${kind} "${member.name}" is declared twice`)
  members.set(member.name, member)
  return member
}

/** Qt overloads methods and signals. They are added once their arguments are known. */
function addOverload<T extends Described>(
  members: Map<string, T>,
  kind: string,
  member: T,
  argumentsOf: (member: T) => Argument[],
): void {
  const keyOf = (each: T): string =>
    `${each.name}(${argumentsOf(each)
      .map(({ type }) => type)
      .join('')})`
  const first = members.get(member.name)
  if (!first) return void members.set(member.name, member)
  members.set(keyOf(first), first)
  if (members.has(keyOf(member)))
    throw new Error(`the ${kind} "${member.name}" is declared twice with the same arguments`)
  members.set(keyOf(member), member)
}

type Describe = (rule: NameRule) => Described

/** A scope whose children are documented by the comment before them, as gdbus-codegen has it. */
function commented(open: (tag: Tag, describe: Describe) => Scope): Scope {
  let comment = ''
  return {
    comment: (text) => (comment = text),
    open(tag) {
      const before = comment
      comment = ''
      return open(tag, (rule) => {
        const name = attribute(tag, 'name', rule)
        return { name, doc: commentDoc(before, name), annotations: new Map() }
      })
    },
  }
}

function interfaceScope(owner: InterfaceDescription): Scope {
  return commented((tag, describe) => {
    switch (tag.name) {
      case 'method': {
        const method: MethodDescription = { ...describe(MEMBER_NAME), inputs: [], outputs: [] }
        const close = (): void => addOverload(owner.methods, 'method', method, (m) => m.inputs)
        return { ...methodScope(method), close }
      }
      case 'signal': {
        const signal: SignalDescription = { ...describe(MEMBER_NAME), args: [] }
        const close = (): void => addOverload(owner.signals, 'signal', signal, (s) => s.args)
        return { ...signalScope(signal), close }
      }
      case 'property': {
        const property = add(owner.properties, 'property', {
          ...describe(PROPERTY_NAME),
          type: attribute(tag, 'type', COMPLETE_TYPE),
          access: attribute(tag, 'access', oneOf('read', 'write', 'readwrite')) as 'read',
        })
        return { open: (child) => openCommon(property, child, 'property') }
      }
      default:
        return openCommon(owner, tag, 'interface')
    }
  })
}

export interface ParseOptions {
  /** Also reads the interfaces of child nodes. */
  children?: boolean
  /** Reads only this interface, so that a fault in another does no harm. */
  only?: string
}

export interface ParsedNode {
  interfaces: Map<string, InterfaceDescription>
  /** With those that `only` left out. */
  names: string[]
}

function nodeScope(found: ParsedNode, options: ParseOptions, isDocument: boolean): Scope {
  const own = new Map<string, InterfaceDescription>()
  return commented((tag, describe) => {
    if (tag.name === 'node')
      return isDocument || options.children ? nodeScope(found, options, false) : IGNORED
    if (tag.name !== 'interface') {
      if (!isDocument) return foreign(tag, 'node')
      throw new Error(`the root element must be <node> or <interface>; got <${tag.name}>`)
    }
    found.names.push(tag.attributes.name ?? '')
    if (options.only !== undefined && tag.attributes.name !== options.only) return IGNORED
    const description = add(own, 'interface', {
      ...describe(INTERFACE_NAME),
      methods: new Map(),
      signals: new Map(),
      properties: new Map(),
    })
    if (!found.interfaces.has(description.name)) found.interfaces.set(description.name, description)
    return interfaceScope(description)
  })
}

/** Throws a SyntaxError that begins with `source`, the line and the column. */
export function parseIntrospection(
  xml: string,
  source: string,
  options: ParseOptions = {},
): ParsedNode {
  const found: ParsedNode = { interfaces: new Map(), names: [] }
  const parser = createXmlParser({ position: true })
  let scope = nodeScope(found, options, true)
  const outer: Scope[] = []
  parser.on('opentag', (tag) => {
    outer.push(scope)
    scope = scope.open(tag)
  })
  parser.on('closetag', () => {
    scope.close?.()
    scope = outer.pop() ?? IGNORED
  })
  parser.on('text', (text) => scope.text?.(text))
  parser.on('cdata', (text) => scope.text?.(text))
  parser.on('comment', (text) => scope.comment?.(text))
  resolveEntities(parser, () => scope.isProse === true)
  // XML allows nothing before its declaration, but GDBus does, and template literals invite it.
  const text = xml.replace(/^\uFEFF/, '').replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1')
  try {
    parser.write(text)
    parser.close()
  } catch (error) {
    const bare = findBareAmpersand(text)
    if (bare && bare.line <= parser.line) {
      const message = `${source}:${bare.line}:${bare.column}: "&" must be written as "&amp;"`
      throw new SyntaxError(message, { cause: error })
    }
    const cause = asError(error)
      .message.replace(/^\d+:\d+: /, '')
      .replace(/\.$/, '')
    throw new SyntaxError(`${source}:${parser.line}:${parser.column}: ${cause}`, { cause: error })
  }
  return found
}
