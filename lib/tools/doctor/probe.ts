// A program that tries one thing and prints what it found, or fails with the reason. Each probe
// has its own process, since an addon built for another system can crash and a bus can hang.
import { existsSync, writeSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as NodeGio from '../../index'
import { asError } from '../../support'

const load = createRequire(__filename)
const library = (): typeof NodeGio => load('../index.js') as typeof NodeGio

function versionOf(packageFile: string): string {
  return (load(packageFile) as { version: string }).version
}

/** Names the class of connections: `supportsDtls()` is false even for a backend that has one. */
function connectionClass(
  getter: 'getClientConnectionType' | 'getDtlsClientConnectionType',
): string {
  const { Gio, GObject } = library()
  const backend = Gio.TlsBackend.getDefault()
  const type = backend.supportsTls() ? backend[getter]() : undefined
  if (!type) throw new Error('Gio has no module that implements it')
  return String(GObject.typeName(type))
}

const PROBES = {
  'node-gio'(): string {
    load('../../build/Release/node_gio.node')
    return versionOf('../../package.json')
  },

  'node-gtk'(): string {
    // Only the addon: the package's main module also needs typelibs, which have their own probe.
    load('node-gtk/lib/native.js')
    return versionOf('node-gtk/package.json')
  },

  typelibs(): string {
    const { Gio, GLib, GObject } = library()
    // Namespaces load on first use.
    void [GLib.Variant, GObject.Object, Gio.File]
    return 'GLib, GObject, Gio, GIRepository'
  },

  glib(): string {
    const { GLib } = library()
    // GLib.MINOR_VERSION is that of the typelib. Only this function asks the library itself.
    let [minor, micro] = [0, 0]
    while (GLib.checkVersion(2, minor + 1, 0) === null) minor++
    while (GLib.checkVersion(2, minor, micro + 1) === null) micro++
    const version = `2.${minor}.${micro}`
    if (minor < 74) throw new Error(`${version} is older than 2.74`)
    return version
  },

  tls: (): string => connectionClass('getClientConnectionType'),

  dtls: (): string => connectionClass('getDtlsClientConnectionType'),

  async 'session-bus'(): Promise<string> {
    const { DBUS_SESSION_BUS_ADDRESS: address, XDG_RUNTIME_DIR: runtimeFolder } = process.env
    // GLib would go on to launch a bus, which a check must not leave behind.
    if (!address && !(runtimeFolder && existsSync(join(runtimeFolder, 'bus')))) {
      throw new Error('DBUS_SESSION_BUS_ADDRESS is not set, and there is no $XDG_RUNTIME_DIR/bus')
    }
    const { Gio } = library()
    const bus = await Gio.busGet(Gio.BusType.SESSION)
    return `connected as ${bus.getUniqueName()}`
  },
}

export type ProbeName = keyof typeof PROBES

/** What a probe writes, as JSON, to descriptor 3: GLib's own messages may use the other two. */
export interface Finding {
  ok: boolean
  detail: string
}

async function probe(name: ProbeName): Promise<Finding> {
  try {
    return { ok: true, detail: await PROBES[name]() }
  } catch (error) {
    const { message } = asError(error)
    return { ok: false, detail: message }
  }
}

void probe(process.argv[2] as ProbeName).then((finding) => writeSync(3, JSON.stringify(finding)))
