import type { Row } from '../row.mjs'
import { declarationRows } from './declarations.mjs'
import { dbusRows } from './dbus.mjs'
import { fileRows } from './files.mjs'
import { hostRows } from './host.mjs'
import { memoryRows } from './memory.mjs'
import { objectRows } from './objects.mjs'
import { socketRows } from './sockets.mjs'
import { tlsRows } from './tls.mjs'
import { variantRows } from './variants.mjs'

/** In the order of the report. */
export const ROWS: Row[] = [
  // One file of rows a line.
  ...fileRows,
  ...objectRows,
  ...variantRows,
  ...dbusRows,
  ...tlsRows,
  ...socketRows,
  ...hostRows,
  ...declarationRows,
  ...memoryRows,
]
