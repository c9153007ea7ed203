import { createReadStream } from 'node:fs'
import { countBytes } from '../measure/count-bytes.mjs'
import { measure } from '../measure/measure.cjs'

await measure({ stream: (path) => () => countBytes(createReadStream(path)) })
