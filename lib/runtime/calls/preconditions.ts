/** What GLib takes for granted without checking it, outside the areas that have their own guards. */
import { outOfRange, wrongType } from '../../support/misuse'
import { addon } from '../../seam/addon'
import { gtypeOfInstance } from '../../seam/wrappers'
import { beforeCall } from './checks'
import { namespaceFunction } from './function'

const PARAM_SPEC_KINDS =
  `boolean boxed char double enum flags float gtype int int64 long object param
  pointer string uchar uint uint64 ulong unichar variant`.split(/\s+/)

beforeCall(
  PARAM_SPEC_KINDS.map((kind) => `GObject.param_spec_${kind}`),
  (_receiver, [name]) => {
    if (typeof name !== 'string' || /^[A-Za-z][\w-]*$/.test(name)) return
    throw wrongType('A property name', 'a letter, then letters, digits, - and _', name)
  },
)

const signalName = namespaceFunction('GObject.signal_name')

beforeCall(['GObject.signal_has_handler_pending'], (_receiver, [, id]) => {
  if (typeof id === 'number' && signalName(id) === null)
    throw outOfRange('GObject.signalHasHandlerPending: argument "signalId"', "a signal's id", id)
})

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

beforeCall(['GLib.utf8_substring'], (_receiver, [text, start, end]) => {
  if (typeof text !== 'string') return
  const count = Array.from(text).length
  const check = (name: string, position: unknown, least: number): void => {
    if (!isNumeric(position) || (position >= least && position <= count)) return
    const range = `from ${String(least)} to ${String(count)}, the number of characters`
    throw outOfRange(`GLib.utf8Substring: argument "${name}"`, range, position)
  }
  check('startPos', start, 0)
  check('endPos', end, -1)
})

beforeCall(['GLib.Regex.split_full'], (_receiver, args) => {
  const [text, length, start] = args
  if (typeof text !== 'string' || !isNumeric(length) || !isNumeric(start)) return
  const size = length < 0 ? Buffer.byteLength(text) : Number(length)
  if (start > size)
    throw outOfRange('GLib.Regex.splitFull: the start', `at most ${String(size)}`, start)
})

/** GLib.FormatSizeFlags.ONLY_VALUE and ONLY_UNIT exclude each other, and no higher bit is known. */
beforeCall(['GLib.format_size_full'], (_receiver, [, flags]) => {
  if (typeof flags === 'number' && (flags < 0 || flags >= 8 + 16))
    throw outOfRange('GLib.formatSizeFull: argument "flags"', 'a valid combination', flags)
})

/** How many times each cancellable has given out its descriptor. */
const descriptorUses = new WeakMap<object, number>()

function countDescriptorUse(cancellable: unknown, change: number): void {
  if (!addon.isA(gtypeOfInstance(cancellable), addon.gtypeOfName('Gio.Cancellable'))) return
  const uses = (descriptorUses.get(cancellable as object) ?? 0) + change
  if (uses < 0) throw new TypeError('Gio.Cancellable.releaseFd: getFd() has not been called')
  descriptorUses.set(cancellable as object, uses)
}

beforeCall(['Gio.Cancellable.get_fd'], (cancellable) => {
  countDescriptorUse(cancellable, 1)
})
beforeCall(['Gio.Cancellable.release_fd'], (cancellable) => {
  countDescriptorUse(cancellable, -1)
})

beforeCall(['Gio.ProxyResolver.is_supported'], (resolver) => {
  if (gtypeOfInstance(resolver) === addon.gtypeOfName('Gio.SimpleProxyResolver'))
    throw new TypeError('Gio.SimpleProxyResolver.isSupported is not supported: GLib lacks it')
})
