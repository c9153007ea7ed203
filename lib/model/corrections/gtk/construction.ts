import { type Row, madeBy, needs } from '../rows'
import { isVersion } from '../version'

export const construction = (): Row[] => [
  madeBy('use its static get()', 'ActivateAction MnemonicAction NothingAction NeverTrigger'),
  madeBy('a Gtk.PrintOperation gives one to its handlers', 'PrintContext'),
  madeBy('a Gtk.TextBuffer gives one, as with getStartIter()', 'TextIter'),
  madeBy('GTK no longer uses it; write CSS', 'ThemingEngine'),
  madeBy('GTK has one, and would go on calling another after it is freed', 'ToplevelAccessible'),
  needs('LabelAccessible', 'widget'),
  needs('NamedAction', 'action-name'),
  needs('SignalAction', 'signal-name'),
  needs('StackPage', 'child'),
  ...(isVersion('Gtk', '3.0') ? [] : [madeBy("use a widget's getStyleContext()", 'StyleContext')]),
]
