// Each reason for taking a call away from node-gtk, with the defect that it stands for. When one
// of these fails on a new node-gtk, that reason can go.
import assert from 'node:assert/strict'
import { builtLibrary } from '../conformance/test-libraries.mjs'
import { outputOf } from '../support/output-of.mjs'
import { runProgram } from '../support/run-program.mjs'

const NAMESPACES = "Gio = load('Gio', '2.0'), GLib = load('GLib', '2.0');"
const RAW = `const load = require('node-gtk').require, ${NAMESPACES}`
const OURS = `const load = require('node-gio').loadNamespace, ${NAMESPACES}`
const attempt = (code) => `try { ${code} } catch (error) { console.log(error.name, error.code) }`

const REASONS = {
  throws: [attempt("Gio.File.newForPath('/no/such').read(null)"), 'GError 1'],
  async: [
    "Gio.File.newForPath('/').queryInfoAsync('*', 0, 0, null, () => console.log('done'))",
    'done',
  ],
  bytes: ["console.log(GLib.base64Encode('é✓'))", 'w6ninJM='],
  'file-name': [
    attempt("console.log(escape(Gio.File.newForUri('file:///caf%E9').getPath()))"),
    '/caf%uDCE9',
  ],
  'caller-allocates': [
    `const stream = Gio.MemoryInputStream.newFromBytes(GLib.Bytes.new(Buffer.from('ab'))), buffer = Buffer.alloc(2)
     stream.read(buffer, null); console.log(String(buffer))`,
    'ab',
  ],
  callback: [
    attempt(`const [from, to] = [new Gio.SocketClient(), new Gio.SocketClient()]
      from.bindPropertyFull('timeout', to, 'timeout', 2, () => console.log('called'), () => false)`),
    'called',
  ],
  'unchecked-input': [
    attempt("new Gio.FileInfo().setAttributeUint32('a::b', -1)"),
    'RangeError undefined',
  ],
  'pointer-result': [
    `const { paramSpecReturn } = load('GIMarshallingTests', '1.0')
     console.log(paramSpecReturn().getDefaultValue().getString())`,
    '42',
  ],
}

describe('a reason for routing', () => {
  for (const [reason, [source, right]] of Object.entries(REASONS)) {
    it(`"${reason}" mends what node-gtk gets wrong`, async () => {
      const options = {
        type: 'commonjs',
        env: { GI_TYPELIB_PATH: builtLibrary('GIMarshallingTests') },
      }
      assert.deepEqual(await outputOf(OURS + source, options), [right])
      const raw = await runProgram(RAW + source, options)
      assert.notEqual(raw.stdout, `${right}\n`)
    })
  }
})
