import { readFileSync, statSync } from 'node:fs'
import { GObject, Gio } from '#namespaces'
import { libraryOfClass } from '../../model/initialisation'
import { G_TYPE_OBJECT, ensureInitialised, memberFunction, override } from '../../runtime'
import { addon } from '../../seam'

const newBuilder = memberFunction('Gtk.Builder', 'new')
const typeFromName = memberFunction('Gtk.Builder', 'get_type_from_name')

const READERS: Record<string, (source: string) => Buffer | string> = {
  string: (text) => text,
  // Only GTK may read a pipe, which gives its text once.
  file: (path) => (statSync(path).isFile() ? readFileSync(path) : ''),
  resource: (path) => Gio.resourcesLookupData(path, Gio.ResourceLookupFlags.NONE),
}

const OBJECT = /(<child\b[^>]*\binternal-child\b[^>]*>\s*)?<object\b([^>]*)>/g

/** The known classes of which GTK will construct an object itself, by their names. */
function classesIn(builder: unknown, read: () => Buffer | string): Map<string, number> {
  const classes = new Map<string, number>()
  let text: string
  try {
    text = String(read()).replace(/<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>/g, '')
  } catch {
    // GTK reports what is wrong with the source.
    return classes
  }
  for (const [, internal, attributes = ''] of text.matchAll(OBJECT)) {
    const name = /\sclass\s*=\s*["'](\w+)["']/.exec(attributes)?.[1]
    if (!name || internal || /\s(constructor|type-func)\s*=/.test(attributes)) continue
    const gtype = classes.get(name) ?? Number(typeFromName.call(builder, name))
    if (gtype) classes.set(name, gtype)
  }
  return classes
}

/** GTK takes any type for a class, and crashes if that has no instances. */
function checkClass(name: string, gtype: number, label: string): void {
  if (!addon.isA(gtype, G_TYPE_OBJECT) || !hasFlags(gtype, GObject.TypeFundamentalFlags.CLASSED))
    throw new TypeError(`${label}: ${name} is not a class of objects`)
  if (hasFlags(gtype, GObject.TypeFlags.ABSTRACT))
    throw new TypeError(`${label}: the class ${name} is abstract`)
}

function hasFlags(gtype: number, flags: number): boolean {
  return GObject.typeTestFlags(BigInt(gtype), flags)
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
        for (const [name, gtype] of classesIn(receiver, () => read(source as string))) {
          // `addObjects` may leave that object out.
          if (!label.includes('addObjects')) checkClass(name, gtype, label)
          // Menus and models can be built without a display, and widgets cannot.
          const [type] = addon.namesOfGType(gtype)
          if (type !== undefined) ensureInitialised(libraryOfClass(type), label)
        }
      }),
  })
}
