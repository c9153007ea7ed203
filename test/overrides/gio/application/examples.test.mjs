import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { useDisplay } from '../../../support/displays.mjs'
import { projectRoot, runCommand, startFile } from '../../../support/run-program.mjs'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'
import { assertEnded, useBus } from './support.mjs'

describe('examples/editor-server.mts', () => {
  const bus = useBus()
  const example = join(projectRoot, 'examples/editor-server.mts')

  async function type(server, text) {
    while (!(await server.nextLine()).startsWith('Type the new text'));
    server.stdin.write(text)
  }

  it('is an EDITOR for git commit, which waits for it and heeds its status', async () => {
    const server = startFile(example, bus.on())
    assert.equal(await server.nextLine(), 'Waiting for files')
    const cwd = temporaryFolder()
    const EDITOR = `'${process.execPath}' --import '${import.meta.resolve('tsx')}' '${example}'`
    const env = {
      EDITOR,
      VISUAL: undefined,
      GIT_EDITOR: undefined,
      GIT_CONFIG_NOSYSTEM: '1',
      LC_ALL: 'C',
    }
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org']
    const git = (...args) => bus.command('git', [...author, ...args], { cwd, env })
    await git('init')

    const saved = git('commit', '--allow-empty')
    await type(server, 'Say 100%s café\n\nThe body.\n:w\n')
    assert.equal((await saved).code, 0)

    const abandoned = git('commit', '--allow-empty')
    await type(server, 'Never mind\n:q\n')
    assert.equal((await abandoned).code, 1)
    assert.match((await abandoned).stderr, /The edit was abandoned\n/)

    assertEnded(await git('log', '--format=%s|%b'), ['Say 100%s café|The body.', ''])
    assertEnded(await startFile(example, bus.on({ args: ['--quit'] })).exited, [])
    const { code, stderr } = await server.exited
    assert.deepEqual([code, stderr], [0, ''])
  })

  it('edits a new file by itself when no server is running', async () => {
    const cwd = temporaryFolder()
    const editor = startFile(example, bus.on({ args: ['new.txt'], cwd }))
    await type(editor, 'one\n:w\n')
    assert.equal((await editor.exited).code, 0)
    assert.equal(readFileSync(join(cwd, 'new.txt'), 'utf8'), 'one\n')
  })
})

describe('examples/gtk-window.mts', () => {
  const bus = useBus()
  const display = useDisplay('x11')

  async function xdotool(command) {
    const { code, stdout, stderr } = await runCommand('xdotool', command.split(' '), {
      env: display.env,
    })
    assert.equal(code, 0, stderr)
    return stdout.trim()
  }

  it('awaits a file and a timer on a click, and quits by the action of its menu', async () => {
    const file = join(temporaryFolder(), 'note.txt')
    writeFileSync(file, 'Hello from Gio')
    const reader = startFile('examples/gtk-window.mts', bus.on({ args: [file], env: display.env }))
    const find = xdotool('search --sync --onlyvisible --name ^Reader$')
    const window = await Promise.race([
      find,
      reader.exited.then(({ stderr }) => assert.fail(stderr)),
    ])

    const menus = ['-d', 'org.example.Reader', '-o', '/org/example/Reader/menus/menubar']
    const start = ['-m', 'org.gtk.Menus.Start', '[0, 1]']
    const { stdout } = await bus.command('gdbus', ['call', '--session', ...menus, ...start])
    assert.match(stdout, /'_File'.*'app\.quit'/)

    // Nothing tells another process when the window has been laid out, so a click may miss.
    const firstLine = reader.nextLine()
    do await xdotool(`mousemove --window ${window} 240 55 click 1`)
    while (!(await Promise.race([firstLine, setTimeout(500, '', { ref: false })])))
    assert.equal(await firstLine, 'Read 14 bytes')
    assert.equal(await reader.nextLine(), 'Read 14 bytes, then waited for a Node timer')

    assertEnded(await bus.command('gapplication', ['action', 'org.example.Reader', 'quit']), [])
    const { code, stderr } = await reader.exited
    assert.equal(code, 0, stderr)
  })
})
