import assert from 'node:assert/strict'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'
import { application, assertEnded, program, useBus } from './support.mjs'

describe('the life of an application', () => {
  const bus = useBus()
  const flags = ['HANDLES_OPEN']
  const SIGNALS = `
    for (const name of ['handle-local-options', 'startup', 'activate', 'shutdown'])
      app.on(name, () => log(name))
    app.on('open', (files, hint) => log('open', files.map((file) => file.getUri()).join(), hint === ''))`

  it('emits its signals in order', async () => {
    const lines = ['handle-local-options', 'startup', 'activate', 'shutdown']
    assertEnded(await bus.run(application(SIGNALS, { flags })), lines)
  })

  it('gives open both files and the hint', async () => {
    const cwd = temporaryFolder()
    const result = await bus.run(application(SIGNALS, { flags }), { cwd, args: ['é', '/b'] })
    const open = `open file://${cwd}/%C3%A9,file:///b true`
    assertEnded(result, ['handle-local-options', 'startup', open, 'shutdown'])
  })

  it('calls virtual methods, which chain up', async () => {
    const methods = ['handleLocalOptions', 'startup', 'activate', 'open', 'commandLine', 'shutdown']
      .map(
        (name) =>
          `virtual_${name}(...args) { log('${name}', args.length); return super.virtual_${name}(...args) }`,
      )
      .join('\n')
    const around = (line) => ['handleLocalOptions 1', 'startup 0', line, 'shutdown 0']
    const source = application('', { flags, methods })
    assertEnded(await bus.run(source), around('activate 0'))
    assertEnded(await bus.run(source, { args: ['a', 'b'] }), around('open 2'))
    // GLib's own command_line gives 1.
    const other = application('', { flags: ['HANDLES_COMMAND_LINE'], methods })
    assertEnded(await bus.run(other), around('commandLine 1'), 1)
  })

  /** Runs the application that `make(name)` gives, for each signal in turn. */
  async function assertHeld(make) {
    const source = program(`
      const work = async (name) => { await sleep(30); log(name) }
      const options = { flags: Gio.ApplicationFlags.HANDLES_OPEN }
      for (const [name, ...args] of [['startup'], ['activate'], ['open', 'file']]) {
        const app = (${make})(name).on('activate', () => {}).on('shutdown', () => log('shutdown'))
        app.setApplicationId('org.example.' + name)
        await app.runAsync(['held', ...args])
      }`)
    const lines = ['startup', 'activate', 'open'].flatMap((name) => [name, 'shutdown'])
    assertEnded(await bus.run(source), lines)
  }

  it('is held by an async handler of startup, activate or open', () =>
    assertHeld(`(name) => new Gio.Application(options).on(name, () => work(name))`))

  it('is held by an async override of each, which may chain up late', () =>
    assertHeld(`(name) => {
      const method = 'virtual_' + name
      const klass = class extends Gio.Application {
        async [method](...args) { await work(name); super[method](...args) }
      }
      return new (registerClass(Object.defineProperty(klass, 'name', { value: 'Held_' + name })))(options)
    }`))

  it('is held by an async handler of one of its actions, or of an action entry', async () => {
    const source = application(`
      const action = new Gio.SimpleAction({ name: 'save' })
      action.on('activate', async () => { await sleep(30); log('saved'); app.activateAction('send') })
      app.addAction(action)
      app.addActionEntries([{ name: 'send', async activate() { await sleep(30); log('sent') } }])
      app.on('activate', () => app.activateAction('save', null))
      app.on('shutdown', () => log('shutdown'))`)
    assertEnded(await bus.run(source), ['saved', 'sent', 'shutdown'])
  })

  it('ends only after an async virtual_shutdown, which may chain up late', async () => {
    const methods = `
      virtual_activate() {}
      async virtual_shutdown() { await sleep(30); log('saved'); super.virtual_shutdown() }`
    assertEnded(await bus.run(`${application('', { methods })}\nlog('ended')`), ['saved', 'ended'])
  })

  it('rejects runAsync with what an async shutdown handler throws', async () => {
    const source = program(`
      const app = new Gio.Application().on('activate', () => {})
      app.on('shutdown', async () => { throw new Error('disk full') })
      await app.runAsync().catch((error) => log(error.message))`)
    assertEnded(await bus.run(source), ['disk full'])
  })

  it("leaves what other handlers throw to Node, and releases the handler's hold", async () => {
    const source = application(`
      for (const event of ['uncaughtException', 'unhandledRejection'])
        process.on(event, (error) => log(event, error.message))
      app.on('startup', () => { throw new Error('one') })
      app.on('activate', async () => { await sleep(1); throw new Error('two') })`)
    assertEnded(await bus.run(source), ['uncaughtException one', 'unhandledRejection two'])
  })

  it('ends when the last hold is released, by release(), close() or disposal', async () => {
    const source = application(`
      app.on('activate', () => {
        const [closed, disposed] = [app.hold(), app.hold(), app.hold()]
        const steps = [() => closed.close(), () => closed.close(), () => disposed[Symbol.dispose](), () => app.release()]
        const timer = setInterval(() => { log(steps.length); steps.shift()() }, 5)
        app.on('shutdown', () => { clearInterval(timer); log('shutdown') })
      })`)
    assertEnded(await bus.run(source), [4, 3, 2, 1, 'shutdown'])
  })

  it("refuses a release too many, which would take a handler's hold", async () => {
    const source = application(`
      app.on('activate', async () => {
        await turn()
        try { app.release() } catch (error) { log(error.message) }
      })`)
    assertEnded(await bus.run(source), [
      'Gio.Application.release: there is no hold() left to release',
    ])
  })

  it('stays for the inactivity timeout after a handler has settled', async () => {
    const source = application(`
      app.setInactivityTimeout(200)
      app.on('activate', async () => void setTimeout(() => log('still here'), 20))
      app.on('shutdown', () => log('shutdown'))`)
    assertEnded(await bus.run(source), ['still here', 'shutdown'])
  })

  it('ends on quit() while a handler is pending', async () => {
    const source = application(
      `app.on('activate', async () => { await turn(); app.quit(); await forever })`,
    )
    assertEnded(await bus.run(source), [])
  })

  it('survives every method before, without a bus during, and after its run', async () => {
    const source = program(`
      const app = new Gio.Application({ applicationId: process.argv[2] })
      const notification = Gio.Notification.new('title')
      const calls = {
        activate: [], getDbusConnection: [], getDbusObjectPath: [], getIsRemote: [], markBusy: [],
        unmarkBusy: [], sendNotification: ['id', notification], withdrawNotification: ['id'],
        listActions: [], activateAction: ['quit', null], open: [[], ''], virtual_localCommandLine: [['x']],
        bindBusyProperty: [new Gio.SimpleAction({ name: 'a' }), 'enabled'],
      }
      function tryAll(when) {
        for (const [name, args] of Object.entries(calls)) {
          process.stderr.write(when + ' ' + name + '\\n')
          try { app[name](...args) } catch (error) { if (!(error instanceof TypeError)) throw error }
        }
        log(when)
      }
      app.addAction(new Gio.SimpleAction({ name: 'quit' }))
      app.on('activate', () => {}).once('activate', async () => { tryAll('during'); await sleep(20) })
      tryAll('before')
      await app.runAsync([])
      tryAll('after')
      await sleep(20)`)
    const noBus = { DBUS_SESSION_BUS_ADDRESS: process.env.DBUS_SESSION_BUS_ADDRESS }
    for (const options of [
      { args: ['org.example.All'] },
      {},
      { args: ['org.example.All'], env: noBus },
    ]) {
      const { code, stdout, stderr } = await bus.run(source, options)
      assert.deepEqual([code, stdout], [0, 'before\nduring\nafter\n'], stderr.slice(-500))
    }
  })
})
