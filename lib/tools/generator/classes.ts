/** Declares classes and interfaces. */
import { correctionFor } from '../../model/corrections'
import { ancestry, propertyType, qualifiedName } from '../../model/members'
import { camelCase } from '../../model/names'
import { type Inheritance, directBases } from './inheritance'
import { type InstanceEntry, callablesOf, propertyAccessor, storedText } from './own-members'
import type { Scope } from './scope'
import { handlerType } from './signatures'
import { staticsLines } from './statics'
import { block, memberKey, quote } from './typescript-syntax'

function signalLines(entry: InstanceEntry, scope: Scope): string[] {
  const owner = qualifiedName(entry)
  const signals = callablesOf(entry, 'signals').flatMap((signal) => {
    const { name, unsupported, detailed } = signal
    if (unsupported) return []
    // The details of "notify" are known: they are the properties.
    const details = detailed && name !== 'notify' ? [`${quote(`${name}::`)}?: true`] : []
    const comment = scope.docs.ofCallable(signal)
    if (scope.additions.replaces(`${owner}.OwnSignals`, name, () => comment)) return details
    const line = `${memberKey(name)}?: ${handlerType(signal, scope)}`
    return [...comment, line, ...details]
  })
  const notifications = entry.properties.map(({ name }) => `${quote(`notify::${name}`)}?: $.Notify`)
  return [...signals, ...notifications]
}

function propertyLines(entry: InstanceEntry, scope: Scope): string[] {
  return entry.properties.flatMap((property) => {
    const accessor = propertyAccessor(qualifiedName(entry), property, scope)
    const { read, write } = accessor ?? {}
    const parts = [...(read ? [`read: ${read}`] : []), ...(write ? [`write: ${write}`] : [])]
    return parts.length > 0 ? [`${memberKey(property.name)}?: { ${parts.join('; ')} }`] : []
  })
}

function constructorPropertyLines(entry: InstanceEntry, scope: Scope): string[] {
  const owner = qualifiedName(entry)
  return entry.properties.flatMap((property) => {
    const type = property.writable ? propertyType(owner, property) : undefined
    const name = camelCase(property.name)
    if (!type) return []
    const comment = scope.docs.of(`${owner}:${property.name}`, property)
    if (scope.additions.replaces(`${owner}.OwnConstructorProperties`, name, () => comment))
      return []
    const line = `${memberKey(name)}?: ${storedText(type, 'in', scope)}`
    return [...comment, line]
  })
}

/** Declares a type's own signals or properties, and their union with those of its bases. */
function tableLines(table: string, own: string[], bases: string[]): string[] {
  const parts = [`Own${table}`, ...bases.map((base) => `${base}.${table}`)]
  return [...block(`interface Own${table}`, own), `type ${table} = ${parts.join(' & ')}`]
}

function constructionOf(entry: InstanceEntry): 'new' | 'abstract' | undefined {
  if (entry.kind !== 'class' || entry.fundamental) return undefined
  if (entry.abstract) return 'abstract'
  const rule = correctionFor(qualifiedName(entry))
  if (!rule?.noConstruct) return 'new'
  return rule.requires ? 'abstract' : undefined
}

/** An empty property type accepts any object, so only bases of subclasses may have one. */
function constructorParameter(entry: InstanceEntry): string {
  const owner = qualifiedName(entry)
  const isBase = owner === 'GObject.Object' || constructionOf(entry) === 'abstract'
  const hasAny = ancestry(owner).some(({ properties }) =>
    properties.some(({ writable }) => writable),
  )
  return isBase || hasAny ? `${owner}.ConstructorProperties` : '$.NoProperties'
}

export function classLines(entry: InstanceEntry, inheritance: Inheritance, scope: Scope): string[] {
  const { name } = entry
  const owner = qualifiedName(entry)
  const bases = directBases(entry).map((base) => scope.named(qualifiedName(base)))
  const extended = bases.filter((base) => !scope.additions.inherits(owner, base))
  const classes = ancestry(owner).filter(({ kind }) => kind === 'class')
  const construction = constructionOf(entry)
  const construct = `new (properties?: ${constructorParameter(entry)})`
  const constructors = { new: [`${construct}: ${owner}`], abstract: [] }
  const abstract = construction === 'abstract' ? ` & (abstract ${construct} => ${owner})` : ''
  const comment = scope.docs.of(owner, entry)
  return [
    ...comment,
    ...block(
      `export interface ${name}${extended.length > 0 ? ` extends ${extended.join(', ')}` : ''}`,
      [
        `readonly '~type': $.Lineage<${classes.map((type) => quote(qualifiedName(type))).join(' | ')}>`,
        `readonly '~signals': ${owner}.Signals`,
        `readonly '~properties': ${owner}.Properties`,
        ...inheritance.lines(entry),
      ],
    ),
    ...block(`export namespace ${name}`, [
      ...tableLines('Signals', signalLines(entry, scope), bases),
      ...tableLines('Properties', propertyLines(entry, scope), bases),
      ...tableLines('ConstructorProperties', constructorPropertyLines(entry, scope), bases),
      ...staticsLines(entry, construction && constructors[construction], scope),
    ]),
    `export const ${name}: ${owner}.Statics${abstract}`,
  ]
}
