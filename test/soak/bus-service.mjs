// The D-Bus service that both the daemon and its peer offer.
import { openSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { DBusError, exportObject } from 'node-gio/dbus'

export const [DAEMON, PEER] = ['org.example.Daemon', 'org.example.Peer']
export const [PATH, INTERFACE] = ['/soak', 'org.example.Soak']

const XML = `
  <interface name="${INTERFACE}">
    <method name="Echo"><arg type="ay" direction="in"/><arg type="ay" direction="out"/></method>
    <method name="Open"><arg type="h" direction="out"/></method>
    <method name="Refuse"/>
    <method name="Sleep"><arg type="u" direction="in"/></method>
    <method name="Flood"><arg type="u" direction="in"/><arg type="u" direction="in"/></method>
    <signal name="Tick"><arg name="flood" type="u"/><arg name="index" type="u"/></signal>
    <property name="Echoes" type="u" access="read"/>
  </interface>`

export function exportService(bus, onEcho = () => {}) {
  const implementation = {
    Echoes: 0,
    Echo(bytes) {
      onEcho()
      service.set('Echoes', implementation.Echoes + 1)
      return bytes
    },
    Open: () => openSync('/dev/null'),
    Refuse() {
      throw new DBusError('org.example.Refused', 'as asked')
    },
    Sleep: (milliseconds) => setTimeout(milliseconds),
    Flood(flood, count, { sender }) {
      for (let index = 0; index < count; index++) service.emitTo(sender, 'Tick', flood, index)
    },
  }
  const service = exportObject(bus, PATH, XML, implementation)
  return service
}
