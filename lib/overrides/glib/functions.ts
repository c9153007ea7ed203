import { override } from '../../runtime'
import { isNumeric, outOfRange } from '../../support'
import { STARTS_CHILD, settleChildSignal } from '../gio/launching/children'
import { sizeAt } from './memory/sizes'
import { sharesSignalAt } from './signals/shared-signals'
import { PARSES_WHOLE_TEXT, TAKES_TYPE_STRING } from './variants/preconditions'

override('GLib.strnfill', sizeAt(0))
override('GLib.strndup', sizeAt(1))
override('GLib.variant_type_string_get_depth_', TAKES_TYPE_STRING)
override('GLib.variant_parse', PARSES_WHOLE_TEXT)

override('GLib.child_watch_{add,source_new}', {
  around: ({ proceed }) => proceed(settleChildSignal),
})
override('GLib.unix_signal_{add,add_full}', sharesSignalAt(1))
override('GLib.unix_signal_source_new', sharesSignalAt(0))
override('GLib.spawn_{sync,async,command_line_sync,command_line_async}', STARTS_CHILD)
override('GLib.spawn_async_with_{fds,pipes,pipes_and_fds}', STARTS_CHILD)

override('GLib.utf8_substring', {
  check(_, [text, start, end], label) {
    if (typeof text !== 'string') return
    const count = Array.from(text).length
    const check = (name: string, position: unknown, least: number): void => {
      if (!isNumeric(position) || (position >= least && position <= count)) return
      const range = `from ${least} to ${count}, the number of characters`
      throw outOfRange(`${label}: argument "${name}"`, range, position)
    }
    check('startPos', start, 0)
    check('endPos', end, -1)
  },
})

// GLib.FormatSizeFlags.ONLY_VALUE and ONLY_UNIT exclude each other, and no higher bit is known.
override('GLib.format_size_full', {
  check(_, [, flags], label) {
    if (typeof flags === 'number' && (flags < 0 || flags >= 8 + 16))
      throw outOfRange(`${label}: argument "flags"`, 'a valid combination', flags)
  },
})
