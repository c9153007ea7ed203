/**
 * Runs the largest bundle from V8's saved bytecode. Without that, the benchmark row `start` takes
 * 20% longer. The build puts a call of `runCompiled` before the bundle's `require`.
 */
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import Module from 'node:module'
import { dirname, join } from 'node:path'
import { Script } from 'node:vm'

/** False if Node must load the file: under another loader, with source maps on, or without bytecode. */
export function runCompiled(module: object, require: NodeJS.Require, file: string): boolean {
  if (!(module instanceof Module) || process.sourceMapsEnabled) return false
  const saved = join(file, '../../../build/bytecode')
  const isSaving = require.main?.filename === join(file, '../../cli/save-bytecode.js')
  // Stack traces name the path that was compiled, and its last part is a hash of the text.
  const heading = Buffer.from(`${file}\0`)
  const bytes = !isSaving && existsSync(saved) ? readFileSync(saved) : undefined
  if (!isSaving && bytes?.indexOf(heading) !== 0) return false
  const text = `(function (module, require, __filename, __dirname) {${readFileSync(file, 'utf8')}\n})`
  // V8 ignores the bytecode of another version.
  const script = new Script(text, { filename: file, cachedData: bytes?.subarray(heading.length) })
  if (isSaving) {
    process.on('exit', () => {
      writeFileSync(`${saved}.new`, Buffer.concat([heading, script.createCachedData()]))
      renameSync(`${saved}.new`, saved)
    })
  }
  Reflect.apply(script.runInThisContext(), undefined, [module, require, file, dirname(file)])
  return true
}
