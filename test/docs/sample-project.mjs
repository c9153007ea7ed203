// A user's project whose sources are the samples of the manual.
import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { installPackage } from '../support/install-package.mjs'
import { buildLibraryDeclarations } from '../support/library-declarations.mjs'
import { projectRoot, runCommand, runFile } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'

const COMPILER_OPTIONS = {
  strict: true,
  module: 'nodenext',
  moduleDetection: 'force',
  target: 'es2023',
  lib: ['es2023'],
  types: ['node'],
  skipLibCheck: true,
}

/** Runs `node-gio types` for what the samples load, as their readers would. */
async function declareNamespaces(installed, samples) {
  const loads = samples.flatMap(({ code }) => [
    ...code.matchAll(/loadNamespace\('(\w+)', '([\d.]+)'\)/g),
  ])
  if (loads.length === 0) return
  const command = join(installed, 'dist/cli/main.js')
  const available = (await runFile(command, { args: ['types', '--list'] })).stdout.split('\n')
  const ids = loads.map(([, name, version]) => `${name}-${version}`)
  const args = ['types', ...new Set(ids.filter((id) => available.includes(id)))]
  const { code, stderr } = await runFile(command, { args })
  assert.equal(code, 0, stderr)
}

/**
 * Compiles samples, each `{ path, line, code }`, in one run of tsc. Gives a Map from each to
 * `{ errors, program }`: the messages, which name the page and its line, and the compiled file.
 */
export async function compileSamples(samples) {
  await buildLibraryDeclarations()
  const folder = temporaryFolder()
  await declareNamespaces(installPackage(folder), samples)

  mkdirSync(join(folder, 'src'))
  const files = samples.map(({ line, code }, index) => {
    // The blank lines make the compiler's line numbers those of the page.
    writeFileSync(join(folder, `src/${index}.mts`), '\n'.repeat(line) + code)
    return `src/${index}.mts`
  })
  const configuration = { compilerOptions: COMPILER_OPTIONS, files }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(configuration))

  const tsc = join(projectRoot, 'node_modules/typescript/lib/tsc.js')
  const { stdout, stderr } = await runCommand(process.execPath, [tsc], { cwd: folder })
  const messages = (stdout + stderr).split(/\n(?! )/).filter((message) => message !== '')
  const elsewhere = messages.filter((message) => !message.startsWith('src/'))
  assert.deepEqual(elsewhere, [])

  return new Map(
    samples.map((sample, index) => {
      const errors = messages
        .filter((message) => message.startsWith(`${files[index]}(`))
        .map((message) => sample.path + message.slice(files[index].length))
      return [sample, { errors, program: join(folder, `src/${index}.mjs`) }]
    }),
  )
}
