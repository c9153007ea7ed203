/** Looks up corrections. Each namespace has a table, which is built when it is first needed. */
import { formerId } from '../unix-names'
import type { Correction } from './correction'
import { atk } from './atk'
import { gdk } from './gdk'
import { gdkpixbuf } from './gdkpixbuf'
import { gio } from './gio'
import { glib } from './glib'
import { gobject } from './gobject'
import { graphene } from './graphene'
import { gsk } from './gsk'
import { gst } from './gst'
import { gstapp } from './gstapp'
import { gstbase } from './gstbase'
import { gstvideo } from './gstvideo'
import { gtk } from './gtk'
import { json } from './json'
import { nm } from './nm'
import { notify } from './notify'
import { pango } from './pango'
import { adw } from './adw'
import type { Row } from './rows'
import { soup } from './soup'

export type { Correction }

const ROWS: Partial<Record<string, () => Row[]>> = {
  Adw: adw,
  Atk: atk,
  Gdk: gdk,
  GdkPixbuf: gdkpixbuf,
  Gio: gio,
  GLib: glib,
  GObject: gobject,
  Graphene: graphene,
  Gsk: gsk,
  Gst: gst,
  GstApp: gstapp,
  GstBase: gstbase,
  GstVideo: gstvideo,
  Gtk: gtk,
  Json: json,
  NM: nm,
  Notify: notify,
  Pango: pango,
  Soup: soup,
}

interface Table {
  byId: Map<string, Correction>
  byPrefix: [prefix: string, correction: Correction][]
  /** The ids whose rows say that they wait. */
  waiting: Set<string>
}

const tables = new Map<string, Table>()

function merged(earlier: Correction, later: Correction): Correction {
  const args = { ...earlier.args }
  for (const [name, arg] of Object.entries(later.args ?? {})) args[name] = { ...args[name], ...arg }
  return { ...earlier, ...later, args, returns: { ...earlier.returns, ...later.returns } }
}

function tableOf(namespace: string): Table {
  let table = tables.get(namespace)
  if (table) return table
  tables.set(namespace, (table = { byId: new Map(), byPrefix: [], waiting: new Set() }))
  for (const [names, row] of ROWS[namespace]?.() ?? []) {
    for (const name of names.split(/\s+/)) {
      const id = `${namespace}.${name}`
      if (row.waits) table.waiting.add(id)
      const earlier = table.byId.get(id)
      if (id.endsWith('*')) table.byPrefix.push([id.slice(0, -1), row])
      else if (!earlier) table.byId.set(id, row)
      else table.byId.set(id, merged(earlier, row))
    }
  }
  return table
}

export function correctionFor(currentId: string): Correction | undefined {
  const id = formerId(currentId)
  const { byId, byPrefix } = tableOf(id.slice(0, id.indexOf('.')))
  return byId.get(id) ?? byPrefix.find(([prefix]) => id.startsWith(prefix))?.[1]
}

/** The C names of a type's functions that wait for threads. */
export function waitingFunctions(owner: string): string[] {
  const { waiting } = tableOf(owner.slice(0, owner.indexOf('.')))
  return [...waiting].flatMap((id) =>
    id.startsWith(`${owner}.`) ? id.slice(owner.length + 1) : [],
  )
}

/** The ids of the callback types that a namespace's table adds to it. */
export function definedCallbacks(namespace: string): string[] {
  return [...tableOf(namespace).byId].filter(([, { define }]) => define).map(([id]) => id)
}
