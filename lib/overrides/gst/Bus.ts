/** A bus as an async iterator. Messages stay on the bus until they are asked for. */
import { addMembers } from '../../runtime'
import { fieldsOf } from '../../support'

const FOREVER = 2n ** 64n - 1n
const ANY_TYPE = 0xffff_ffff

interface Bus {
  timedPopFilteredAsync(timeout: bigint, types: unknown, signal: unknown): Promise<unknown>
}

async function* read(bus: Bus, types: unknown, signal: unknown): AsyncGenerator {
  for (;;) yield await bus.timedPopFilteredAsync(FOREVER, types, signal)
}

addMembers<Bus>('Gst.Bus', {
  messages(options: unknown = {}): AsyncGenerator {
    const { types, signal } = fieldsOf(options, ['types', 'signal'], 'Gst.Bus.messages: options')
    return read(this, types ?? ANY_TYPE, signal)
  },
  [Symbol.asyncIterator](): AsyncGenerator {
    return read(this, ANY_TYPE, undefined)
  },
})
