/** A text iterator points into its buffer without holding it, whoever gave the iterator out. */
import { type Override, afterSuccess, borrow, converting, memberFunction } from '../../../runtime'
import { addon, gtypeOfInstance } from '../../../seam'

const getBuffer = memberFunction('Gtk.TextIter', 'get_buffer')

function keepBuffers(values: unknown[]): void {
  const gtype = addon.gtypeOfName('Gtk.TextIter')
  for (const value of values)
    if (gtypeOfInstance(value) === gtype) borrow(value, getBuffer.call(value))
}

export const HANDLES_ITERS: Override = converting(({ args }) => {
  keepBuffers(args)
})

export const GIVES_ITERS: Override = afterSuccess((results) => {
  keepBuffers([results].flat())
})
