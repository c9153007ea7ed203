import { readFileSync, statSync } from 'node:fs'
import { Gio } from '#namespaces'
import { libraryOfClass } from '../../model/initialisation'
import { ensureInitialised, isInitialised, memberFunction, override } from '../../runtime'
import { addon } from '../../seam'

const newBuilder = memberFunction('Gtk.Builder', 'new')
const typeFromName = memberFunction('Gtk.Builder', 'get_type_from_name')

const READERS: Record<string, (source: string) => Buffer | string> = {
  string: (text) => text,
  // Only GTK may read a pipe, which gives its text once.
  file: (path) => (statSync(path).isFile() ? readFileSync(path) : ''),
  resource: (path) => Gio.resourcesLookupData(path, Gio.ResourceLookupFlags.NONE),
}

/** Menus and models can be built without a display, and widgets cannot. */
function needsGtk(builder: unknown, read: () => Buffer | string): boolean {
  let text: string
  try {
    text = String(read())
  } catch {
    // GTK reports what is wrong with the source.
    return false
  }
  return [...text.matchAll(/<object\b[^>]*?\bclass\s*=\s*["'](\w+)/g)].some(([, name]) => {
    const gtype = Number(typeFromName.call(builder, name))
    const [type] = gtype ? addon.namesOfGType(gtype) : []
    return type !== undefined && libraryOfClass(type) !== undefined
  })
}

for (const [kind, read] of Object.entries(READERS)) {
  const add = memberFunction('Gtk.Builder', `add_from_${kind}`)
  override(`Gtk.Builder.new_from_${kind}`, {
    around({ args }) {
      const builder = newBuilder()
      add.apply(builder, args)
      return builder
    },
  })
  override(`Gtk.Builder.add{,_objects}_from_${kind}`, {
    around: ({ receiver, args: [source], label, proceed }) =>
      proceed(() => {
        if (!isInitialised('Gtk') && needsGtk(receiver, () => read(source as string)))
          ensureInitialised('Gtk', label)
      }),
  })
}
