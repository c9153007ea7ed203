import { type Row, arrayOf, endsLoans, requestsLength } from '../rows'

export const ownership = (): Row[] => [
  requestsLength(
    'Adapter.map ByteReader.get_data ByteReader.peek_data ByteReader.dup_data',
    'size',
  ),
  requestsLength('Adapter.take', 'nbytes'),
  [
    'Adapter.map Adapter.take',
    { reason: 'there may be too few bytes', returns: { nullable: true } },
  ],
  [
    'BitReader.init ByteReader.init ByteWriter.init_with_data',
    { reason: 'it keeps the bytes', keepsInputs: 'receiver' },
  ],
  ['BitReader BitWriter ByteReader ByteWriter', { reason: 'C trusts its fields', readOnly: true }],
  [
    'BitWriter.put_bytes',
    {
      reason: 'it reads that many bytes',
      args: { data: { type: arrayOf({ kind: 'uint8' }, { length: 1 }) } },
    },
  ],
  endsLoans('CollectPads.remove_pad'),
]
