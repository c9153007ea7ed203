// The works that node-gio and dbus-next share.
import type { SetUp } from '../measure/measure.cjs'

export const NAME = 'org.example.Bench'
export const PATH = '/bench'

export interface Client {
  call(method: 'Echo' | 'Emit', value: number): Promise<unknown> | undefined
  onTick(handler: (value: unknown) => void): void
}

export function clientWorks(connect: (address: string) => Promise<Client>): Record<string, SetUp> {
  return {
    async call(address, value) {
      const client = await connect(address)
      return async (count) => {
        let sum = 0
        while (count-- > 0) sum += Number(await client.call('Echo', Number(value)))
        return sum
      }
    },

    async signals(address, signals) {
      const client = await connect(address)
      let sum = 0
      client.onTick((value) => (sum += Number(value)))
      // The reply comes after the last signal.
      return async () => {
        sum = 0
        await client.call('Emit', Number(signals))
        return sum
      }
    },
  }
}
