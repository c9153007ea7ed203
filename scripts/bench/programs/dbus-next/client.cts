import type { EventEmitter } from 'node:events'
import { clientWorks, NAME, PATH } from '../dbus/works.cjs'
import { measure } from '../measure/measure.cjs'

type Bench = EventEmitter & Record<'Echo' | 'Emit', (value: number) => Promise<unknown>>

interface DBusNext {
  sessionBus(options: { busAddress: string }): {
    getProxyObject(name: string, path: string): Promise<{ getInterface(name: string): Bench }>
  }
}

const dbus = module.require('dbus-next') as DBusNext

void measure(
  clientWorks(async (busAddress) => {
    const object = await dbus.sessionBus({ busAddress }).getProxyObject(NAME, PATH)
    const bench = object.getInterface(NAME)
    return {
      call: (method, value) => bench[method](value),
      onTick: (handler) => bench.on('Tick', handler),
    }
  }),
)
