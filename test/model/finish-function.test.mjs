import assert from 'node:assert/strict'
import {
  contentsOf,
  functionXml,
  installSample,
  runTypes,
} from '../tools/generator/sample-namespace.mjs'

const parameter = (name, type, more = '') =>
  `<parameter name="${name}" transfer-ownership="none" ${more}><type name="${type}" c:type="gpointer"/></parameter>`
const taking = (name, ...parameters) =>
  functionXml(name, { inner: `<parameters>${parameters.join('')}</parameters>` })
const RESULT = parameter('result', 'Gio.AsyncResult')
const operation = (name) =>
  taking(
    name,
    parameter('callback', 'Gio.AsyncReadyCallback', 'nullable="1" scope="async" closure="1"'),
    parameter('user_data', 'gpointer', 'nullable="1"'),
  )

describe('the finish function of an operation', () => {
  let declarations

  before(async () => {
    const { env } = await installSample(
      [
        ...['save_async', 'save_all_now_async', 'savev', 'save2_async'].map(operation),
        ...['lonely_async', 'save_as_async'].map(operation),
        taking('save_finish', RESULT),
        taking('save_as_finish', parameter('count', 'gint'), RESULT),
      ].join(''),
    )
    const { out, code, stderr } = await runTypes(['Sample-1.0'], { env })
    assert.equal(code, 0, stderr)
    declarations = Object.entries(contentsOf(out)).find(([path]) =>
      path.endsWith('Sample-1.0.d.ts'),
    )[1]
  })

  const signaturesOf = (name) =>
    [...declarations.matchAll(new RegExp(`function ${name}(\\(.*)`, 'g'))].map((match) => match[1])

  it('may be that of the operation that it is a variant of', () => {
    for (const name of ['saveAsync', 'saveAllNowAsync', 'savev', 'save2Async'])
      assert.equal(signaturesOf(name)[0], '(): Promise<number>', name)
  })

  it('is missing if none fits, and the types then demand the callback', () => {
    for (const name of ['lonelyAsync', 'saveAsAsync'])
      assert.deepEqual(signaturesOf(name), ['(callback: Gio.AsyncReadyCallback): number'])
  })
})
