import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { GError, loadNamespace, readLines } from 'node-gio'
import { collect } from '../../support/files.mjs'

describe('a second namespace: Soup 3 against node:http', () => {
  let Soup, server, session
  const message = (method, path) =>
    Soup.Message.new(method, `http://127.0.0.1:${server.address().port}${path}`)

  before(async () => {
    Soup = loadNamespace('Soup', '3.0')
    session = new Soup.Session()
    server = createServer(async (request, response) => {
      if (request.url === '/echo') response.writeHead(201).end(await text(request))
      if (request.url === '/lines') response.end('one\r\ntwo\n')
      if (request.url === '/loop') response.writeHead(302, { location: '/loop' }).end()
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
  })
  after(() => {
    session.abort()
    server.close()
    server.closeAllConnections()
  })

  it('awaits a request with bytes both ways', async () => {
    const post = message('POST', '/echo')
    post.setRequestBodyFromBytes('text/plain', 'héllo✓')
    assert.deepEqual(await session.sendAndReadAsync(post), Buffer.from('héllo✓'))
    assert.equal(post.getStatus(), Soup.Status.CREATED)
  })

  it('reads a response as a stream', async () => {
    const body = await session.sendAsync(message('GET', '/lines'))
    assert.deepEqual(await collect(readLines(body)), ['one', 'two'])
  })

  it('aborts a request', async () => {
    const controller = new AbortController()
    server.once('request', () => controller.abort('enough'))
    const sending = session.sendAsync(message('GET', '/silent'), 0, controller.signal)
    await assert.rejects(sending, { name: 'AbortError', cause: 'enough' })
  })

  it("rejects with Soup's own error codes", async () => {
    await assert.rejects(session.sendAsync(message('GET', '/loop')), (error) => {
      assert.equal(error.codeName, 'TOO_MANY_REDIRECTS')
      return error instanceof GError && error.matches(Soup.SessionError, error.code)
    })
  })
})
