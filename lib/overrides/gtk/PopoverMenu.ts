import { isVersion } from '../../model/corrections/version'
import { addMembers, memberFunction } from '../../runtime'

const getStyleContext = memberFunction('Gtk.Widget', 'get_style_context')

/**
 * GTK 3 leaks a popover menu's stack, which goes on pointing at the freed menu. Finalizing the menu's
 * style context after the menu would follow that pointer, so the context is kept for good.
 */
const kept = new Set<unknown>()

if (isVersion('Gtk', '3.0')) {
  addMembers('Gtk.PopoverMenu', {
    getStyleContext(): unknown {
      const context = getStyleContext.call(this)
      kept.add(context)
      return context
    },
  })
}
