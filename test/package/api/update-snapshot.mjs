import { writeFileSync } from 'node:fs'
import { describePublicApi, SNAPSHOT } from './snapshot.mjs'

writeFileSync(SNAPSHOT, (await describePublicApi()).text)
