import assert from 'node:assert/strict'
import { projectRoot, runCommand } from './run-program.mjs'

/** Brings the declarations in dist/ up to date, which a plain `npm run build` leaves out. */
export async function buildLibraryDeclarations() {
  const source = `import { emitLibraryDeclarations } from './scripts/build/declarations.mts'
                  emitLibraryDeclarations()`
  const args = ['--import', 'tsx', '--input-type=module', '--eval', source]
  const { code, stdout, stderr } = await runCommand(process.execPath, args, { cwd: projectRoot })
  assert.equal(code, 0, stdout + stderr)
}
