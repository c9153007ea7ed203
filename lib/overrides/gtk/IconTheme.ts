import { isVersion } from '../../model/corrections/version'
import { converting, override } from '../../runtime'

// GTK 4 takes NULL for no folders, and crashes when it next loads the theme.
if (!isVersion('Gtk', '3.0')) {
  const noFolders = converting(({ args }) => {
    args[0] ??= []
  })
  override('Gtk.IconTheme.set_{search,resource}_path', noFolders)
  override('set Gtk.IconTheme:{search,resource}-path', noFolders)
}
