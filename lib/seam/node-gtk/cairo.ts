/** node-gtk binds cairo by hand, and those wrappers carry no GType. */
import { type GTypeId, addon } from '../addon'
import { nativeExports } from '../load-addon'
import { type Class, type Members, addressOf, requireModule } from './index'

const { cairoDataAt } = nativeExports as { cairoDataAt: (wrapper: number) => number }

/** The pointer inside the C++ object that some of node-gtk's wrappers point to. */
export function innerAddressOf(wrapper: object): number {
  return cairoDataAt(addressOf(wrapper))
}

const INDIRECT = [
  'Surface',
  'Pattern',
  'Region',
  'FontOptions',
  'FontFace',
  'ScaledFont',
  'Rectangle',
  'RectangleInt',
]

/** What a native object of node-gtk's stands for, if it is one of cairo's. */
export function locateCairo(wrapper: object): [address: number, gtype: GTypeId] | undefined {
  if (!addon.gtypeOfName('cairo.Context')) return undefined
  const cairo: Members = requireModule('cairo')
  const is = (name: string): boolean => wrapper instanceof (cairo[name] as Class)
  if (is('Context')) return [addressOf(wrapper), addon.gtypeOfName('cairo.Context')]
  const name = INDIRECT.find(is)
  return name === undefined
    ? undefined
    : [innerAddressOf(wrapper), addon.gtypeOfName(`cairo.${name}`)]
}
