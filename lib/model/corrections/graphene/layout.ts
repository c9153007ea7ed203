import type { StructType } from '../../../seam/metadata'
import { type Row, arrayOf } from '../rows'

const reason = 'it is padded to a multiple of 16 bytes, which its typelib does not know'

const PLANE: StructType = {
  kind: 'struct',
  name: 'Graphene.Plane',
  inline: true,
  size: 32,
  boxed: true,
  foreign: false,
  classStruct: false,
}

export const layout = (): Row[] => [
  ['Euler Plane Sphere', { reason, trueSize: 32 }],
  ['Frustum', { reason, trueSize: 6 * PLANE.size, opaque: true }],
  ['Frustum.get_planes', { reason, args: { planes: { type: arrayOf(PLANE, { fixedSize: 6 }) } } }],
]
