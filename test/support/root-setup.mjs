// Mocha loads this before any test, and so before GLib reads its environment. Children inherit it.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { inspect } from 'node:util'
import { stopPrograms } from './run-program.mjs'
import { temporaryFolder } from './temporary-folder.mjs'

const sandbox = temporaryFolder()

function privateFolder(name) {
  mkdirSync(join(sandbox, name), { mode: 0o700 })
  return join(sandbox, name)
}

Object.assign(process.env, {
  G_DEBUG: 'fatal-criticals',
  GIO_USE_VFS: 'local',
  GIO_USE_PROXY_RESOLVER: 'dummy',
  GSETTINGS_BACKEND: 'memory',
  HOME: privateFolder('home'),
  XDG_CACHE_HOME: privateFolder('cache'),
  XDG_CONFIG_HOME: privateFolder('config'),
  XDG_DATA_HOME: privateFolder('data'),
  XDG_STATE_HOME: privateFolder('state'),
  XDG_RUNTIME_DIR: privateFolder('run'),
  // Without an address, GLib would find or launch the developer's own buses.
  DBUS_SESSION_BUS_ADDRESS: `unix:path=${sandbox}/no-session-bus`,
  DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${sandbox}/no-system-bus`,
})
for (const name of ['DISPLAY', 'WAYLAND_DISPLAY', 'DBUS_STARTER_ADDRESS', 'G_MESSAGES_DEBUG']) {
  delete process.env[name]
}

// Mocha lets these pass, and throwing one at once could end the run before its report.
const unhandled = new Map()
let currentTest = 'the loading of the tests'
process.on('unhandledRejection', (reason, promise) => {
  unhandled.set(promise, `during ${currentTest}: ${inspect(reason)}`)
})

export const mochaHooks = {
  beforeEach() {
    currentTest = JSON.stringify(this.currentTest.fullTitle())
  },
  afterAll: [
    stopPrograms,
    async function noRejectionWentUnhandled() {
      await setImmediate()
      if (unhandled.size === 0) return
      throw new Error(`Unhandled rejection ${[...unhandled.values()].join('\nand ')}`)
    },
  ],
}
