// Generating the declarations, and compiling against them.
import { match, strictEqual } from 'node:assert'
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { emitLibraryDeclarations } from '../../build/declarations.mjs'
import { packageFile, root } from '../../build/project.mjs'
import { runToEnd } from '../processes.mjs'
import type { Context, Row, Trial } from '../row.mjs'
import { processTrial } from '../trials.mjs'

/** `command` lacks only the folder to write to. */
function generation(command: string[], out: string): Trial {
  return processTrial([process.execPath, ...command, out], () => {
    match(readFileSync(join(out, 'Gio-2.0.d.ts'), 'utf8'), /loadContentsAsync\(/)
    rmSync(out, { recursive: true })
  })
}

const WITH_NODE_GIO = `import { Gio } from 'node-gio'
const file = Gio.File.newForPath('notes.txt')
const [contents] = await file.loadContentsAsync()
export const size: number = contents.length
const action = new Gio.SimpleAction({ name: 'quit' })
action.on('notify::enabled', () => file.getUri())
`

const WITH_GIRS = `import Gio from '@girs/gio-2.0'
const file = Gio.File.new_for_path('notes.txt')
const [contents] = await file.load_contents_async(null)
export const size: number = contents.length
const action = new Gio.SimpleAction({ name: 'quit' })
action.connect('notify::enabled', () => file.get_uri())
`

/** As a user has it: the checkout may have GTK declared too, for its examples. */
async function installPackages({ folder }: Context): Promise<void> {
  emitLibraryDeclarations()
  const installed = join(folder, 'node_modules', 'node-gio')
  for (const path of ['package.json', 'dist', 'typings/additions', 'typings/support'])
    cpSync(join(root, path), join(installed, path), { recursive: true })
  for (const path of ['build', 'node_modules']) symlinkSync(join(root, path), join(installed, path))
  for (const path of ['node_modules/@types', 'node_modules/@girs'])
    symlinkSync(join(root, path), join(folder, path))
  await runToEnd([process.execPath, join(installed, 'dist/cli/main.js'), 'types'])
}

/** Both programs are for Node.js, and so have its types. @girs then needs skipLibCheck. */
function compilation(folder: string, source: string): Trial {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    lib: ['esnext'],
    types: ['node'],
    noEmit: true,
    skipLibCheck: true,
  }
  mkdirSync(folder)
  writeFileSync(join(folder, 'main.mts'), source)
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const command = [process.execPath, packageFile('typescript/lib/tsc.js'), '--project', folder]
  return processTrial(command, (output) => strictEqual(output, ''))
}

export const declarationRows: Row[] = [
  {
    section: 'speed',
    name: 'types-generate',
    title: 'Generate the declarations of Gio, GObject and GLib',
    targets: [{ against: 'node-gtk', atMost: 1 }],
    prepare: ({ folder }) => ({
      'node-gio': generation(
        [join(root, 'dist/cli/main.js'), 'types', '--out'],
        join(folder, 'ours'),
      ),
      'node-gtk': generation(
        [packageFile('node-gtk/bin/node-gtk.js'), 'generate-types', 'Gio-2.0', '--outdir'],
        join(folder, 'node-gtk'),
      ),
    }),
  },
  {
    section: 'speed',
    name: 'types-check',
    title: 'Type-check a small program',
    targets: [{ against: '@girs/gio-2.0', atMost: 1 }],
    runs: 5,
    async prepare(context) {
      await installPackages(context)
      return {
        'node-gio': compilation(join(context.folder, 'ours'), WITH_NODE_GIO),
        '@girs/gio-2.0': compilation(join(context.folder, 'girs'), WITH_GIRS),
      }
    },
  },
]
