import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Gio } from 'node-gio'
import { startTestBus } from 'node-gio/testing'
import { startProgram, temporaryProject } from '../../../support/run-program.mjs'
import {
  application,
  assertEnded,
  newId,
  objectPath,
  program,
  ready,
  stop,
  useBus,
} from './support.mjs'

const flags = ['HANDLES_OPEN']
const REPORT = `
  app.on('activate', () => log('activate'))
  app.on('open', (files, hint) => log('open', files.map((file) => file.getUri()).join(), hint))`

describe('a primary instance', () => {
  const bus = useBus()
  const id = newId()
  let primary

  before(async () => {
    primary = await ready(bus.start(application(REPORT, { id, flags, serve: true })))
    assert.equal(await primary.nextLine(), 'activate')
  })
  after(() => stop(primary))

  it('does the work of a second instance, which neither starts up nor shuts down', async () => {
    const second = application(`${REPORT}\napp.on('startup', log).on('shutdown', log)`, {
      id,
      flags,
    })
    assertEnded(await bus.run(`${second}\nprocess.exit()`), [])
    assert.equal(await primary.nextLine(), 'activate')
    assertEnded(await bus.run(second, { args: ['/a', 'b'], cwd: '/' }), [])
    assert.equal(await primary.nextLine(), 'open file:///a,file:///b ')
  })

  it('is reached by gapplication', async () => {
    assertEnded(await bus.command('gapplication', ['launch', id]), [])
    assert.equal(await primary.nextLine(), 'activate')
    assertEnded(await bus.command('gapplication', ['launch', id, '/a', '/b']), [])
    assert.equal(await primary.nextLine(), 'open file:///a,file:///b ')
  })

  it('is reached by gdbus', async () => {
    const target = ['--session', '-d', id, '-o', objectPath(id), '-m', 'org.gtk.Application.Open']
    assertEnded(await bus.command('gdbus', ['call', ...target, "['file:///c']", 'edit', '{}']), [
      '()',
    ])
    assert.equal(await primary.nextLine(), 'open file:///c edit')
  })

  it('gets all that a program sent just before it exited', async () => {
    const source = program(`
      const app = Gio.Application.new('${id}', Gio.ApplicationFlags.HANDLES_OPEN)
      app.register()
      app.open([Gio.File.newForPath('/big')], 'x'.repeat(4e6))
      app.activate()
      process.exit()`)
    assertEnded(await bus.run(source), [])
    assert.equal((await primary.nextLine()).length, 'open file:///big '.length + 4e6)
    assert.equal(await primary.nextLine(), 'activate')
  })

  it('is replaced by --gapplication-replace, and finishes its name-lost handler', async () => {
    const source = application(
      `app.on('activate', () => {}).on('name-lost', async () => { await sleep(20); log('lost') })`,
      { flags: ['ALLOW_REPLACEMENT'], serve: true },
    )
    const old = await ready(bus.start(`${source}\nlog('ended')`))
    const replacement = await ready(bus.start(source, { args: ['--gapplication-replace'] }))
    assertEnded(await old.exited, ['ready', 'lost', 'ended'])
    await stop(replacement)
  })

  it('exports objects of its own in virtual_dbusRegister', async () => {
    const own = newId()
    const methods = `
      virtual_activate() {}
      virtual_dbusRegister(connection, path) {
        this.exported = connection.exportActionGroup(path + '/more', new Gio.SimpleActionGroup())
        return super.virtual_dbusRegister(connection, path)
      }
      virtual_dbusUnregister(connection, path) {
        connection.unexportActionGroup(this.exported)
        super.virtual_dbusUnregister(connection, path)
      }`
    const child = await ready(bus.start(application('', { id: own, methods, serve: true })))
    const target = ['-d', own, '-o', `${objectPath(own)}/more`, '-m', 'org.gtk.Actions.List']
    assertEnded(await bus.command('gdbus', ['call', '--session', ...target]), ['(@as [],)'])
    await stop(child)
  })

  it('gets SIGTERM when the session ends', async () => {
    const session = await startTestBus({ setEnvironment: false })
    const source = application(
      `app.on('activate', () => {}).on('shutdown', () => log('shutdown'))`,
      { serve: true },
    )
    const child = await ready(
      startProgram(source, { env: { DBUS_SESSION_BUS_ADDRESS: session.address } }),
    )
    await session.close()
    assertEnded(await child.exited, ['ready', 'shutdown'])
  })

  it('sends and withdraws a notification, though it exits at once', async () => {
    const server = bus.gjs(`
      const xml = \`<node><interface name="org.gtk.Notifications">
        <method name="AddNotification"><arg type="s"/><arg type="s"/><arg type="a{sv}"/></method>
        <method name="RemoveNotification"><arg type="s"/><arg type="s"/></method>
      </interface></node>\`
      const object = Gio.DBusExportedObject.wrapJSObject(xml, {
        AddNotification(app, id, { title, body, buttons }) {
          print(app, id, title.unpack(), body.unpack(), JSON.stringify(buttons.recursiveUnpack()))
        },
        RemoveNotification: (app, id) => print('removed', app, id),
      })
      object.export(Gio.DBus.session, '/org/gtk/Notifications')
      Gio.bus_own_name_on_connection(Gio.DBus.session, 'org.gtk.Notifications', 0, () => print('ready'), null)
      new GLib.MainLoop(null, false).run()`)
    await ready(server)
    const source = application(
      `app.on('activate', () => {
        const notification = Gio.Notification.new('Saved')
        notification.setBody('100%s')
        notification.addButtonWithTarget('Show', 'app.show', GLib.Variant.pack('i', 3))
        app.sendNotification('saved', notification)
        app.withdrawNotification('saved')
        process.exit()
      })`,
      { id: 'org.example.Notes' },
    )
    assertEnded(await bus.run(source), [])
    const button = '[{"label":"Show","action":"app.show","target":3}]'
    assert.equal(await server.nextLine(), `org.example.Notes saved Saved 100%s ${button}`)
    assert.equal(await server.nextLine(), 'removed org.example.Notes saved')
    server.kill()
    await server.exited
  })
})

describe('a notification', () => {
  it('refuses a malformed action', () => {
    const notification = Gio.Notification.new('Saved')
    const refusal = /"detailedAction" must be an action such as/
    assert.throws(() => notification.addButton('Show', 'app.show('), refusal)
    assert.throws(() => notification.setDefaultAction('app show'), refusal)
  })
})

describe('a service', () => {
  const folder = temporaryProject()
  const bus = useBus({ serviceDirectories: [folder] })

  it('waits for its first request, even after an async startup, and ends after it', async () => {
    const id = newId()
    const source = application(
      `app.on('startup', async () => { await turn(); setTimeout(() => log('ready'), 30) })
      app.on('activate', async () => { await sleep(1); log('activate') })
      app.on('shutdown', () => log('shutdown'))`,
      { id },
    )
    const service = await ready(bus.start(source, { args: ['--gapplication-service'] }))
    assertEnded(await bus.command('gapplication', ['launch', id]), [])
    assertEnded(await service.exited, ['ready', 'activate', 'shutdown'])
  })

  it('is started by the bus for a launcher, and for gapplication', async () => {
    const id = newId()
    const [script, record] = ['service.mjs', 'record'].map((name) => join(folder, name))
    const body = `
      import { writeFileSync } from 'node:fs'
      app.setInactivityTimeout(60_000)
      app.on('activate', () => writeFileSync(${JSON.stringify(record)}, process.argv[2]))
      app.on('command-line', async (line) => {
        await sleep(1)
        line.printLiteral(process.argv[2] + '\\n')
        app.quit()
        return 5
      })`
    writeFileSync(script, application(body, { id, flags: ['HANDLES_COMMAND_LINE'] }))
    const exec = `"${process.execPath}" "${script}" --gapplication-service`
    writeFileSync(join(folder, `${id}.service`), `[D-BUS Service]\nName=${id}\nExec=${exec}\n`)

    const launcher = application('', { id, flags: ['HANDLES_COMMAND_LINE', 'IS_LAUNCHER'] })
    assertEnded(await bus.run(launcher), ['--gapplication-service'], 5)
    assertEnded(await bus.command('gapplication', ['launch', id]), [])
    assert.equal(readFileSync(record, 'utf8'), '--gapplication-service')
    assertEnded(await bus.run(launcher), ['--gapplication-service'], 5)
  })
})
