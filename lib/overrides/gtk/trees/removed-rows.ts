/** An iterator of a store points to its row, which is freed on removal. GTK does not notice. */
import { type Override, bareFunction, fieldOf } from '../../../runtime'
import { addon, gtypeOfInstance } from '../../../seam'

interface Store {
  iterIsValid(iter: object): boolean
}

const readRow = fieldOf('Gtk.TreeIter', 'user_data', { kind: 'uint64' })
const iterChildren = bareFunction('Gtk.TreeModel', 'iter_children')
const iterNext = bareFunction('Gtk.TreeModel', 'iter_next')

/** The addresses of the rows that each store has freed. A new row may be put at one of them. */
const removed = new WeakMap<object, Set<unknown>>()

function isIter(value: unknown): value is object {
  return gtypeOfInstance(value) === addon.gtypeOfName('Gtk.TreeIter')
}

function rowsFrom(store: object, iter: object, rows: unknown[] = []): unknown[] {
  rows.push(readRow(iter))
  const [hasChildren, child] = iterChildren.call(store, iter) as [boolean, object]
  for (let more = hasChildren; more; more = iterNext.call(store, child) as boolean)
    rowsFrom(store, child, rows)
  return rows
}

export const REMOVES_ROW: Override<object> = {
  around({ receiver, args: [iter], proceed }) {
    let rows: unknown[] = []
    const result = proceed(() => (rows = rowsFrom(receiver, iter as object)))
    const all = removed.get(receiver) ?? new Set()
    for (const row of rows) all.add(row)
    removed.set(receiver, all)
    return result
  },
}

function checkRows(store: unknown, args: readonly unknown[], label: string): void {
  const rows = removed.get(store as object)
  if (!rows) return
  for (const iter of args.filter(isIter)) {
    const row = readRow(iter)
    if (!rows.has(row)) continue
    // Asking the store is safe, but goes through all of its rows, so the answer is kept.
    if (!(store as Store).iterIsValid(iter))
      throw new TypeError(`${label}: the iterator's row has been removed`)
    rows.delete(row)
  }
}

export const TAKES_ITERS: Override = { check: checkRows }

/** For a function of something that shows or wraps a store. */
export function takesItersOf<Self>(storeOf: (receiver: Self) => unknown): Override<Self> {
  return { check: (receiver, args, label) => checkRows(storeOf(receiver), args, label) }
}
