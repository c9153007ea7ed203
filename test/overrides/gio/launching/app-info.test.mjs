import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Gio } from 'node-gio'
import { outputOf } from '../../../support/output-of.mjs'
import { runCommand } from '../../../support/run-program.mjs'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'
import { NOTES, installApps } from './installed-apps.mjs'

describe('launching an application', () => {
  let env
  beforeEach(() => {
    env = installApps({
      notes: NOTES,
      env: ['Name=Env', 'Exec=env', 'StartupNotify=true'],
      stray: ['Name=Stray', 'Exec=true', 'Path=/no/such/folder', 'StartupNotify=true'],
    })
  })
  const run = (body) =>
    outputOf(
      `import { Gio, registerClass } from 'node-gio'
      const app = (id) => Gio.DesktopAppInfo.new(id + '.desktop')
      class Context extends Gio.AppLaunchContext {
        virtual_getStartupNotifyId(info, files) { return [info.getName(), ...files.map((f) => f.getBasename())].join('+') }
        virtual_getDisplay(info) { return ':' + info.getName().length }
      }
      registerClass(Context)
      ${body}`,
      { env },
    )

  it('has happened once awaited, though the program exits at once', async () => {
    const lines = await run(
      `await app('notes').launchUrisAsync(['note:a%20b', 'note:$(x);y']); process.exit()`,
    )
    assert.deepEqual(lines, ['notes note:a%20b note:$(x);y'])
  })

  it("gives it the context's environment and startup id", async () => {
    const lines = await run(`
      process.env.KEPT = process.env.DROPPED = 'yes'
      const context = new Context()
      context.setenv('ADDED', 'a=b ü')
      context.unsetenv('DROPPED')
      await app('env').launchUrisAsync([], context)`)
    assert.deepEqual(
      lines.filter((line) => /^(KEPT|DROPPED|ADDED|DESKTOP_STARTUP_ID)=/.test(line)).sort(),
      ['ADDED=a=b ü', 'DESKTOP_STARTUP_ID=Env', 'KEPT=yes'],
    )
  })

  it('emits launch-started and launched, with their platform data', async () => {
    const lines = await run(`
      const [context, events] = [new Context(), []]
      for (const name of ['launch-started', 'launched'])
        context.on(name, (info, data) => events.push([name, info.getId(), data.recursiveUnpack()]))
      const shell = Gio.AppInfo.createFromCommandline("sh -c 'echo $$'", 'Shell', Gio.AppInfoCreateFlags.SUPPORTS_STARTUP_NOTIFICATION)
      shell.launch([Gio.File.newForPath('/a.txt')], context)
      console.log(JSON.stringify(events))`)
    const [pid, events] = lines.sort().map((line) => JSON.parse(line))
    assert.deepEqual(events, [
      ['launch-started', null, { 'startup-notification-id': 'Shell+a.txt' }],
      ['launched', null, { pid, 'startup-notification-id': 'Shell+a.txt' }],
    ])
  })

  it('emits launch-failed and rejects if it cannot start', async () => {
    const lines = await run(`
      const context = new Context()
      context.on('launch-failed', (id) => console.log('failed', id))
      await app('stray').launchUrisAsync([], context).catch((error) => console.log(error.codeName))`)
    assert.deepEqual(lines, ['failed Stray', 'CHDIR'])
  })

  it('asks a subclass of the context for the display', async () => {
    assert.deepEqual(await run(`console.log(new Context().getDisplay(app('notes'), []))`), [':5'])
  })

  it('starts an action, and names one that is not there', async () => {
    const lines = await run(`
      try { app('notes').launchAction('nwe') } catch (error) { console.log(error.message) }
      app('notes').launchAction('new')`)
    assert.deepEqual(lines, ['Notes has no action "nwe"; did you mean "new"?', 'new note'])
  })

  it('sets a default handler that the gio command sees, and opens a URI with it', async () => {
    await run(`app('notes').setAsDefaultForType('x-scheme-handler/note')`)
    const { stdout } = await runCommand('gio', ['mime', 'x-scheme-handler/note'], { env })
    assert.match(stdout.split('\n')[0], /: notes\.desktop$/)
    const lines = await run(`
      console.log((await Gio.AppInfo.getDefaultForUriSchemeAsync('note')).getName())
      await Gio.AppInfo.launchDefaultForUriAsync('unhandled:x').catch((error) => console.log(error.codeName))
      await Gio.AppInfo.launchDefaultForUriAsync('note:first')
      process.exit()`)
    assert.deepEqual(lines, ['Notes', 'NOT_SUPPORTED', 'notes note:first'])
  })

  it('reports the process id to a manager, and sends the output where that says', async () => {
    const file = join(temporaryFolder(), 'out')
    writeFileSync(file, '')
    await run(`
      import { openSync } from 'node:fs'
      import { GLib } from 'node-gio'
      const wait = (_, pid) => GLib.childWatchAdd(GLib.PRIORITY_DEFAULT, pid, () => {})
      const flags = GLib.SpawnFlags.SEARCH_PATH | GLib.SpawnFlags.DO_NOT_REAP_CHILD
      app('notes').launchUrisAsManagerWithFds(['note:x'], null, flags, null, wait, -1, openSync(${JSON.stringify(file)}, 'w'), -1)`)
    assert.equal(readFileSync(file, 'utf8'), 'notes note:x\n')
  })

  it('keeps the environment when a variable name is refused', () => {
    const context = new Gio.AppLaunchContext()
    context.setenv('KEPT', '1')
    assert.throws(() => context.setenv('A=B', 'c'), /a name without "="/)
    assert.throws(() => context.unsetenv('A=B'), /a name without "="/)
    assert.ok(context.getEnvironment().includes('KEPT=1'))
    assert.throws(() => new Gio.DesktopAppInfo({ filename: 'a.desktop' }), /newFromFilename/)
  })
})
