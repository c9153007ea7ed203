import { readdirSync, readlinkSync } from 'node:fs'
import { connectBus, createProxy, exportObject, ownName } from 'node-gio/dbus'
import { startTestBus } from 'node-gio/testing'
import { runCommand } from '../../support/run-program.mjs'

export const NAME = 'org.example.Test'
export const PATH = '/org/example/Test'
const DAEMON = ['org.freedesktop.DBus', '/org/freedesktop/DBus']

/** The XML of the interface NAME. */
export const xmlOf = (members) => `<node><interface name="${NAME}">${members}</interface></node>`

/** The XML of a method, from the types of its arguments. */
export function method(name, inputs = [], outputs = []) {
  const args = (types, direction) => types.map((t) => `<arg type="${t}" direction="${direction}"/>`)
  return `<method name="${name}">${[...args(inputs, 'in'), ...args(outputs, 'out')].join('')}</method>`
}

export const signal = (name, ...types) =>
  `<signal name="${name}">${types.map((type) => `<arg type="${type}"/>`).join('')}</signal>`

export const property = (name, type, access = 'readwrite', content = '') =>
  `<property name="${name}" type="${type}" access="${access}">${content}</property>`

export function deferred() {
  const parts = {}
  parts.promise = new Promise((resolve) => (parts.resolve = resolve))
  return parts
}

/** How many descriptors this process has for files in a folder. */
export function descriptorsOf(folder) {
  return readdirSync('/proc/self/fd').filter((fd) => {
    try {
      return readlinkSync(`/proc/self/fd/${fd}`).startsWith(`${folder}/`)
    } catch {
      return false
    }
  }).length
}

/** Gives each test of the suite a bus of its own, with the connections `client` and `server`. */
export function useBus() {
  let connections
  const fixture = {
    async connect() {
      connections.push(await connectBus(fixture.testBus.address))
      return connections.at(-1)
    },
    /** Exports an object under NAME and PATH, and makes a proxy for it. */
    async serve(members, implementation = {}, { proxy: proxyOptions, ...options } = {}) {
      const exported = exportObject(fixture.server, PATH, xmlOf(members), implementation, options)
      const name = await ownName(fixture.server, NAME)
      const proxy = await createProxy(fixture.client, NAME, PATH, NAME, proxyOptions)
      return { exported, name, proxy }
    },
    /** A round trip for each connection: the bus has then passed on all that they sent before. */
    async settle(...buses) {
      for (const bus of buses) await bus.call(...DAEMON, DAEMON[0], 'GetId', null, null, 0, -1)
    },
    /** How many match rules the bus holds for a connection. */
    async matchRules(bus) {
      const stats = await createProxy(bus, ...DAEMON, `${DAEMON[0]}.Debug.Stats`, {
        unpackVariants: true,
      })
      return (await stats.methods.GetConnectionStats(bus.getUniqueName())).MatchRules
    },
    gdbus: (member, ...args) =>
      runCommand('gdbus', ['call', '--session', '-d', NAME, '-o', PATH, '-m', member, ...args]),
  }
  beforeEach(async () => {
    connections = []
    fixture.testBus = await startTestBus()
    fixture.client = await fixture.connect()
    fixture.server = await fixture.connect()
  })
  afterEach(async () => {
    await Promise.allSettled(connections.map((bus) => bus.close()))
    await fixture.testBus.close()
  })
  return fixture
}
