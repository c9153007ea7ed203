// An editor server, in the manner of emacsclient. The first instance is the editor: it reads lines
// from its own terminal. Each later one hands it a file, and waits until that has been edited.
//
//   node --import tsx examples/editor-server.mts
//   EDITOR="node --import tsx $PWD/examples/editor-server.mts" git commit    # in another terminal
import { createInterface } from 'node:readline'
import { Gio, GLib } from 'node-gio'

const app = new Gio.Application({
  applicationId: 'org.example.EditorServer',
  flags: Gio.ApplicationFlags.HANDLES_COMMAND_LINE,
})
app.setOptionContextParameterString('[FILE…]')
app.addMainOption('quit', 'q', GLib.OptionFlags.NONE, GLib.OptionArg.NONE, 'Stop the server')

let terminal: AsyncIterator<string>
let lastEdit: Promise<unknown> = Promise.resolve()

async function readText(): Promise<string> {
  let text = ''
  for (;;) {
    const line = await terminal.next()
    if (line.done || line.value === ':q') throw new Error('The edit was abandoned')
    if (line.value === ':w') return text
    text += `${line.value}\n`
  }
}

async function edit(file: Gio.File): Promise<void> {
  const [contents, etag] = file.queryExists() ? await file.loadContentsAsync() : ['', null]
  console.log(`Editing ${file.getParseName()}\n${contents.toString()}`)
  console.log('Type the new text, then :w to save it or :q to give up')
  // With the tag, saving fails if another program has changed the file meanwhile.
  await file.replaceContentsAsync(await readText(), etag, false, Gio.FileCreateFlags.NONE)
}

app.on('startup', () => {
  const lines = createInterface({ input: process.stdin })
  terminal = lines[Symbol.asyncIterator]()
  app.on('shutdown', () => lines.close())
  process.on('SIGINT', () => app.quit())
})

app.on('command-line', async (commandLine) => {
  const names = commandLine.getArguments().slice(1)
  if (app.readOptions(commandLine).quit) {
    app.quit()
  } else if (names.length === 0 && !commandLine.getIsRemote()) {
    app.hold()
    console.log('Waiting for files')
  }
  for (const name of names) {
    // There is one terminal, so callers take turns. A rejection is this caller's message and status 1.
    const turn = lastEdit.then(() => edit(commandLine.createFileForArg(name)))
    lastEdit = Promise.allSettled([turn])
    await turn
  }
})

process.exitCode = await app.runAsync()
