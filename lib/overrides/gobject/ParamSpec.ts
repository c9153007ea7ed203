import type { GObject } from '#namespaces'
import { addMembers, fieldAccessor, inspectAs, namespaceFunction } from '../../runtime'

/** The public fields of the C struct, which the typelib leaves out. Each starts a word. */
const WORD = ['arm', 'ia32'].includes(process.arch) ? 4 : 8

function field(name: string, index: number, kind: 'utf8' | 'uint32' | 'gtype'): PropertyDescriptor {
  return fieldAccessor('GObject.ParamSpec', {
    name,
    offset: index * WORD,
    type: { kind },
    writable: false,
  })
}

addMembers(
  'GObject.ParamSpec',
  Object.defineProperties(
    {},
    {
      name: field('name', 1, 'utf8'),
      flags: field('flags', 2, 'uint32'),
      valueType: field('value_type', 3, 'gtype'),
      ownerType: field('owner_type', 4, 'gtype'),
    },
  ),
)

const typeName = namespaceFunction('GObject.type_name')

inspectAs<GObject.ParamSpec>('GObject.ParamSpec', ({ name, valueType }) => ({
  name,
  valueType: typeName(valueType),
}))
