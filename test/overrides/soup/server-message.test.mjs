import { outputOf } from '../../support/output-of.mjs'

describe("a Soup server's message whose connection has closed", () => {
  it('gives the addresses that were read before, and null for the others', () =>
    outputOf(`import assert from 'node:assert/strict'
      import { get } from 'node:http'
      import { loadNamespace } from 'node-gio'
      const Soup = loadNamespace('Soup', '3.0')
      const [server, messages] = [new Soup.Server(), []]
      server.addHandler('/', (_, message, path) => {
        if (path === '/read') message.getRemoteHost()
        messages.push(message)
        message.setStatus(204, null)
      })
      server.listenLocal(0, Soup.ServerListenOptions.IPV4_ONLY)
      for (const path of ['read', 'unread'])
        await new Promise((resolve) => get(server.getUris()[0].toString() + path, { agent: false }, resolve))
      server.disconnect()
      const [read, unread] = messages
      assert.deepEqual([read.getRemoteHost(), read.getLocalAddress()], ['127.0.0.1', null])
      assert.deepEqual([unread.getRemoteHost(), unread.getRemoteAddress()], [null, null])`))
})
