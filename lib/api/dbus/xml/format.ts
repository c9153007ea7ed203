/** Writes an interface as introspection XML, without its documentation. */
import type { Argument, Described, InterfaceDescription } from '../description'

type Attributes = Record<string, string | undefined>

function escape(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function element(tag: string, attributes: Attributes, children: string[] = []): string[] {
  const pairs = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escape(value)}"`,
  )
  const start = `<${tag}${pairs.join('')}`
  if (children.length === 0) return [`${start}/>`]
  return [`${start}>`, ...children.map((line) => `  ${line}`), `</${tag}>`]
}

function described(
  tag: string,
  { name, annotations }: Described,
  children: string[],
  more: Attributes = {},
): string[] {
  const notes = [...annotations].flatMap(([name, value]) => element('annotation', { name, value }))
  return element(tag, { name, ...more }, [...notes, ...children])
}

function args(list: Argument[], direction?: string): string[] {
  return list.flatMap(({ name, type }) => element('arg', { name, type, direction }))
}

export function formatInterface(description: InterfaceDescription): string {
  const members = [
    ...[...new Set(description.methods.values())].map((method) =>
      described('method', method, [...args(method.inputs, 'in'), ...args(method.outputs, 'out')]),
    ),
    ...[...new Set(description.signals.values())].map((signal) =>
      described('signal', signal, args(signal.args)),
    ),
    ...[...description.properties.values()].map((property) =>
      described('property', property, [], { type: property.type, access: property.access }),
    ),
  ]
  return element('node', {}, described('interface', description, members.flat())).join('\n')
}
