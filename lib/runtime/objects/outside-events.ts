/**
 * Keeps an object whose signals come from outside the program for as long as it has a handler and
 * can still emit. Nothing else may refer to it: V8 even collects a module's top-level constants.
 */
import { correctionFor } from '../../model/corrections'
import type { OutsideEvents } from '../../model/corrections/correction'
import { camelCase } from '../../model/names'
import type { GTypeId } from '../../seam/addon'
import type { AnyFunction, Members } from '../../seam/node-gtk'
import { gtypeOfInstance } from '../../seam/wrappers'
import { type Guard, guardOf } from '../../support'
import { describedTypes } from './instance'
import { getProperty } from './properties'

/** Connects a handler that does not keep its emitter. */
type Listen = (emitter: object, signal: string, handler: () => void) => unknown

const kept = new Set<Source>()
const sources = new WeakMap<object, Source>()
const carriers = new WeakMap<object, object>()

export function outsideEventsOf(gtype: GTypeId): OutsideEvents | undefined {
  return describedTypes(gtype)
    .map(({ namespace, name }) => correctionFor(`${namespace}.${name}`)?.outsideEvents)
    .find((fact) => fact)
}

class Source {
  handlers = 0
  /** The sources with handlers whose events come through this one. */
  readonly #carried = new Set<Source>()
  #carrier: Source | undefined

  constructor(
    private readonly object: object,
    private readonly fact: OutsideEvents,
    private readonly listen: Listen,
  ) {
    if (fact.while) listen(object, fact.while.signal, () => this.update())
  }

  update(): void {
    this.#carrier ??= this.#findCarrier()
    const keep = this.handlers > 0 && this.#canEmit()
    for (const set of [kept, this.#carrier ? this.#carrier.#carried : undefined]) {
      if (keep) set?.add(this)
      else set?.delete(this)
    }
    for (const source of this.#carried) source.update()
  }

  #findCarrier(): Source | undefined {
    const { object, fact } = this
    const carrier = fact.carrier ? getProperty(object, fact.carrier) : carriers.get(object)
    if (typeof carrier !== 'object' || carrier === null) return undefined
    return sourceOf(carrier, outsideEventsOf(gtypeOfInstance(carrier)) ?? {}, this.listen)
  }

  #canEmit(): boolean {
    if (this.#carrier && !this.#carrier.#canEmit()) return false
    if (!this.fact.while) return true
    const { method, gives } = this.fact.while
    return ((this.object as Members)[camelCase(method)] as AnyFunction).call(this.object) === gives
  }
}

function sourceOf(object: object, fact: OutsideEvents, listen: Listen): Source {
  let source = sources.get(object)
  if (!source) sources.set(object, (source = new Source(object, fact, listen)))
  return source
}

/** Counts a handler until the result is closed. */
export function keepForHandler(emitter: object, fact: OutsideEvents, listen: Listen): Guard {
  const source = sourceOf(emitter, fact, listen)
  if (source.handlers++ === 0) source.update()
  return guardOf(() => {
    if (--source.handlers === 0) source.update()
  })
}

/** Names the object through which another's events come, where no property of that one does. */
export function setCarrier(object: object, carrier: object): void {
  carriers.set(object, carrier)
}
