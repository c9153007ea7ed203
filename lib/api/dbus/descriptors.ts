/**
 * File descriptors in messages. On the wire, `h` is an index into a list beside the body; programs
 * see the descriptor itself.
 */
import { closeSync, fstatSync } from 'node:fs'
import { type GLib, Gio } from '#namespaces'
import { replaceHandles } from '../../seam'
import { outOfRange } from '../../support'
import { DBusError, INVALID_ARGS } from './errors'

/** The most that Linux passes in one message. GDBus closes the connection at more. */
const MOST_DESCRIPTORS = 253

/** Closes a list's descriptors now; otherwise they stay open until it is collected. */
export function closeList(list: Gio.UnixFDList | null): void {
  for (const fd of list?.stealFds() ?? []) closeSync(fd)
}

/** Closes a list once the message that was just sent with it has been written. */
export function closeListWhenSent(bus: Gio.DBusConnection, list: Gio.UnixFDList): void {
  const close = (): void => closeList(list)
  bus.flush().then(close, close)
}

export function isOpen(fd: number): boolean {
  try {
    fstatSync(fd)
    return true
  } catch {
    return false
  }
}

/** Gives the body with indexes in place of `fds`, and a list of duplicates of them. */
export function attachDescriptors(
  bus: Gio.DBusConnection,
  body: GLib.Variant,
  fds: number[],
  subject: string,
): [GLib.Variant, Gio.UnixFDList] {
  if (!(bus.getCapabilities() & Gio.DBusCapabilityFlags.UNIX_FD_PASSING))
    throw new TypeError(`${subject}: this connection cannot pass file descriptors`)
  if (fds.length > MOST_DESCRIPTORS)
    throw outOfRange(`${subject}: the number of descriptors`, 'at most 253', fds.length)
  const closed = fds.find((fd) => !isOpen(fd))
  if (closed !== undefined)
    throw outOfRange(`${subject}: a value of type h`, 'an open file descriptor', closed)
  const list = Gio.UnixFDList.new()
  try {
    return [replaceHandles(body, (fd) => list.append(fd)), list]
  } catch (error) {
    closeList(list)
    throw error
  }
}

/** Gives the body with a descriptor of its own for each index, and closes the list. */
export function takeDescriptors(body: GLib.Variant, list: Gio.UnixFDList | null): GLib.Variant {
  const taken: number[] = []
  try {
    return replaceHandles(body, (index) => {
      if (!list || index < 0 || index >= list.getLength())
        throw new DBusError(INVALID_ARGS, `The message came without file descriptor ${index}`)
      const fd = list.get(index)
      taken.push(fd)
      return fd
    })
  } catch (error) {
    for (const fd of taken) closeSync(fd)
    throw error
  } finally {
    closeList(list)
  }
}

/** Invalidates the indexes in a body without a list, so that none is taken for a descriptor. */
export function withoutDescriptors(body: GLib.Variant): GLib.Variant {
  return replaceHandles(body, () => -1)
}
