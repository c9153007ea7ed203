import { connectBus, createProxy } from 'node-gio/dbus'
import { measure } from '../measure/measure.cjs'
import { clientWorks, NAME, PATH } from './works.cjs'

await measure(
  clientWorks(async (address) => {
    const proxy = await createProxy(await connectBus(address), NAME, PATH, NAME)
    return {
      call: (method, value) => proxy.methods[method]?.(value),
      onTick: (handler) => proxy.on('Tick', handler),
    }
  }),
)
