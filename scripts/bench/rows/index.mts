import type { Row } from '../row.mjs'
import { fileRows } from './files.mjs'

/** In the order of the report. */
export const ROWS: Row[] = [
  // One file of rows a line.
  ...fileRows,
]
