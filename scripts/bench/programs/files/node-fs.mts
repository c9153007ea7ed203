import { createReadStream } from 'node:fs'
import { finished } from 'node:stream/promises'
import { measure } from '../measure/measure.cjs'

await measure({
  stream: (path) => async () => {
    let sum = 0
    await finished(createReadStream(path).on('data', (chunk) => (sum += chunk.length)))
    return sum
  },
})
