// Rewrites the table in docs/conformance.md from the installed libraries.
import { readFileSync, writeFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { LIBRARIES } from '../../conformance/libraries.mjs'
import { HEADINGS, PAGE, TABLE, rowOf } from './table.mjs'

const rows = [HEADINGS, HEADINGS.map((_, place) => (place < 2 ? '---' : '--:'))]
for (const id of LIBRARIES) rows.push(await rowOf(id))
const table = rows.map((cells) => `| ${cells.join(' | ')} |\n`).join('')
const page = readFileSync(PAGE, 'utf8').replace(TABLE, table)
writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }))
