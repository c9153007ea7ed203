import assert from 'node:assert/strict'
import { buildLibraryDeclarations } from '../../support/library-declarations.mjs'
import { runFile } from '../../support/run-program.mjs'

/** The committed snapshot. */
export const SNAPSHOT = new URL('public-api.txt', import.meta.url)

async function helpOf(args) {
  const { code, stdout, stderr } = await runFile('dist/cli/main.js', { args: [...args, '--help'] })
  assert.equal(code, 0, stderr)
  return stdout
}

/** The usage line and the flags of the command and its subcommands, without their explanations. */
async function describeCommands() {
  const [list] = /^Commands:\n(.+\n)+/m.exec(await helpOf([]))
  const commands = [[], ...list.match(/(?<=^ {2})\S+/gm).map((name) => [name])]
  return Promise.all(
    commands.map(async (args) => {
      const lines = (await helpOf(args)).match(
        /^Usage: .*|^ {2,6}(-\w, )?--[\w-]+( <.*?>| [A-Z]{2,}\b)?/gm,
      )
      return { name: ['$ node-gio', ...args].join(' '), text: lines.join('\n') }
    }),
  )
}

/** The public API as it is now: its `entryPoints`, and the `text` that the snapshot should have. */
export async function describePublicApi() {
  await buildLibraryDeclarations()
  // It loads the compiler, which the other tests need not wait for.
  const { describeEntryPoints, describeTypings } = await import('./declarations.mjs')
  const entryPoints = describeEntryPoints()
  const sections = [...entryPoints, ...describeTypings(), ...(await describeCommands())]
  const text = [
    'The hand-written public API. After an intended change, run "npm run api:update".\n',
    ...sections.map(({ name, text }) => `===== ${name}\n\n${text}\n`),
  ].join('\n')
  return { entryPoints, text }
}
