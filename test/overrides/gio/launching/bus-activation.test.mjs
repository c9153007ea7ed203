import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Gio } from 'node-gio'
import { usePrivateBus } from '../menus/private-bus.mjs'
import { outputOf } from '../../../support/output-of.mjs'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'
import { installApps } from './installed-apps.mjs'

const DEFAULT = `app.setAsDefaultForType('x-scheme-handler/note');`
const CASES = [
  [`await app.launchUrisAsync(['note:a']); process.exit()`, 'note:a'],
  [`${DEFAULT} await Gio.AppInfo.launchDefaultForUriAsync('note:b'); process.exit()`, 'note:b'],
  [`app.launch()`, 'activate'],
  [`app.launchUris(['note:c']); process.exit()`, 'note:c'],
  [`app.launchAction('new'); process.exit()`, 'action'],
  [`${DEFAULT} Gio.AppInfo.launchDefaultForUri('note:d'); process.exit()`, 'note:d'],
]

describe('launching an application that the bus starts', () => {
  const bus = usePrivateBus(() => {
    const folder = temporaryFolder()
    for (const index of CASES.keys()) {
      const name = `org.example.Notes${index}`
      const command = `/usr/bin/env gjs "${join(import.meta.dirname, 'gjs-service.js')}" ${name}`
      writeFileSync(
        join(folder, `${name}.service`),
        `[D-BUS Service]\nName=${name}\nExec=${command}\n`,
      )
    }
    return { serviceDirectories: [folder] }
  })

  function run(name, body) {
    const entry = [
      'Name=Notes',
      'Exec=false %U',
      'DBusActivatable=true',
      'StartupNotify=true',
      'Actions=new;',
      '[Desktop Action new]',
      'Name=New',
    ]
    const source = `import { Gio, registerClass } from 'node-gio'
      const app = Gio.DesktopAppInfo.new('${name}.desktop')
      ${body}`
    return outputOf(source, { env: { ...bus.env, ...installApps({ [name]: entry }) } })
  }

  for (const [index, [body, expected]] of CASES.entries()) {
    it(`reaches it after: ${body.replace(DEFAULT, '').trim()}`, async () => {
      const name = `org.example.Notes${index}`
      let id
      const asked = new Promise((resolve) => {
        const { NONE } = Gio.DBusSignalFlags
        id = bus.connection.signalSubscribe(null, name, 'Asked', null, null, NONE, (...args) =>
          resolve(args[5].deepUnpack()),
        )
      })
      await run(name, body)
      assert.deepEqual(await asked, [expected])
      bus.connection.signalUnsubscribe(id)
    })
  }

  it('asks nothing of the bus for a launch that is refused', async () => {
    const lines = await run(
      'org.example.Refused',
      `${DEFAULT}
      const session = Gio.busGetSync(Gio.BusType.SESSION)
      const before = session.getLastSerial()
      for (const launch of [
        () => app.launch(42),
        () => app.launch([], 'no context'),
        () => app.launchUris([1]),
        () => app.launchAction('new', {}),
        () => app.launchAction('old'),
        () => app.launchUrisAsManager(['note:a'], null, 'no flags'),
        () => Gio.AppInfo.launchDefaultForUri('note:a', 7),
        () => Gio.appInfoLaunchDefaultForUri('note:a', 7),
      ]) {
        try { launch() } catch (error) { console.log(error.name, session.getLastSerial() - before) }
      }`,
    )
    assert.deepEqual(lines, Array(8).fill('TypeError 0'))
  })

  it('rejects, and emits launch-failed, if the bus has no such service', async () => {
    const lines = await run(
      'org.example.Missing',
      `class Context extends Gio.AppLaunchContext {
        virtual_getStartupNotifyId() { return 'id-1' }
      }
      registerClass(Context)
      const context = new Context()
      context.on('launch-failed', (id) => console.log('failed', id))
      await app.launchUrisAsync([], context).catch((error) => console.log(error.codeName))
      app.launch([], context)`,
    )
    assert.deepEqual(lines, ['failed id-1', 'SERVICE_UNKNOWN', 'failed id-1'])
  })
})
