/** One call to an exported object, and its one reply. */
import { closeSync } from 'node:fs'
import type { GLib, Gio } from '#namespaces'
import { checkBody } from '../../overrides/gio/dbus/argument-rules'
import { DAEMON, callDaemon, methodOf } from './call'
import { attachDescriptors, closeListWhenSent, isOpen } from './descriptors'
import { DBusError, FAILED } from './errors'
import type { Credentials, DBusCall } from './service-types'

const USER = methodOf(DAEMON, 'GetConnectionUnixUser', ['s'], ['u'])
const PROCESS = methodOf(DAEMON, 'GetConnectionUnixProcessID', ['s'], ['u'])

export class IncomingCall implements DBusCall {
  #kept: Set<number> | undefined

  constructor(
    readonly bus: Gio.DBusConnection,
    readonly sender: string | null,
    readonly objectPath: string,
    readonly interfaceName: string,
    readonly methodName: string,
  ) {}

  async credentials(): Promise<Credentials> {
    const { bus, sender } = this
    // Trust `sender` only on a bus: a direct peer can forge it.
    if (bus.getUniqueName() !== null) {
      const [uid, pid] = await Promise.all(
        [USER, PROCESS].map((method) => callDaemon(bus, method, [sender])),
      )
      return { uid: Number(uid), pid: Number(pid) }
    }
    const peer = bus.getPeerCredentials()
    if (!peer) throw new DBusError(FAILED, "The caller's credentials are not known")
    return { uid: peer.getUnixUser(), pid: peer.getUnixPid() }
  }

  keepOpen(fd: number): number {
    this.#kept ??= new Set()
    this.#kept.add(fd)
    return fd
  }

  /** Throws if the body cannot be sent. Descriptors that were `handedOver` are closed either way. */
  static reply(
    call: IncomingCall,
    invocation: Gio.DBusMethodInvocation,
    body: GLib.Variant | null,
    handedOver: boolean,
  ): void {
    const subject = 'The result'
    const fds = body ? checkBody(body, subject) : undefined
    if (!body || !fds) return invocation.returnValue(body)
    let attached: [GLib.Variant, Gio.UnixFDList]
    try {
      attached = attachDescriptors(call.bus, body, fds, subject)
    } finally {
      for (const fd of new Set(handedOver ? fds : []))
        if (!call.#kept?.has(fd) && isOpen(fd)) closeSync(fd)
    }
    invocation.returnValueWithUnixFdList(...attached)
    closeListWhenSent(call.bus, attached[1])
  }
}
