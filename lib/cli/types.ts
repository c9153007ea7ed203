import { parseArgs } from 'node:util'
import { DEFAULT_FOLDER, generate } from '../generator/generate'

/** `node-gio types [Namespace-Version ...]` */
export function run(args: string[]): Promise<number> {
  const options = { out: { type: 'string' } } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  generate(positionals, values.out ?? DEFAULT_FOLDER)
  return Promise.resolve(0)
}
