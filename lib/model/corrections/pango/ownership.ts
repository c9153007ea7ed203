import type { TypeRef } from '../../../seam/metadata'
import { type Row, endsLoans, madeBy, refuse } from '../rows'

const RECTANGLE: TypeRef = {
  kind: 'struct',
  name: 'Pango.Rectangle',
  inline: false,
  size: 16,
  boxed: false,
  foreign: false,
  classStruct: false,
}

export const ownership = (): Row[] => [
  ['ScriptIter.new', { reason: 'the iterator points into the text', keepsInputs: 'result' }],
  [
    'ScriptIter.get_range',
    {
      reason: 'the ends of the range lie in the text',
      args: { start: { transfer: 'none' }, end: { transfer: 'none' } },
    },
  ],
  [
    'GlyphItemIter.init_start GlyphItemIter.init_end',
    { reason: 'the iterator points into the item and the text', keepsInputs: 'receiver' },
  ],
  [
    'GlyphItemIter.copy',
    { reason: "the copy points into the original's text", keepsInputs: 'result' },
  ],
  endsLoans(`AttrList.change AttrList.filter AttrList.insert AttrList.insert_before AttrList.splice
     AttrList.update`),
  [
    'GlyphItem.apply_attrs',
    { reason: 'the item becomes part of the result', consumesReceiver: true },
  ],
  [
    'scan_int scan_string scan_word skip_space',
    { reason: 'it moves the position within the string', args: { pos: { transfer: 'none' } } },
  ],
  [
    'Matrix.transform_rectangle Matrix.transform_pixel_rectangle',
    {
      reason: 'it changes the rectangle in place',
      args: { rect: { direction: 'in', transfer: 'none', type: RECTANGLE } },
    },
  ],
  refuse(
    'it uses an array whose size cannot be checked',
    'GlyphItem.get_logical_widths GlyphItem.letter_space GlyphString.get_logical_widths',
  ),
  refuse('it keeps the class, which says how to free the attribute', 'Attribute.init'),
  madeBy('use a function such as Pango.attrFamilyNew()', 'Attribute'),
]
