import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { runFile } from '../../support/run-program.mjs'

const nodeGio = (...args) => runFile('dist/cli/main.js', { args })

describe('the node-gio command', () => {
  it('lists its commands for --help', async () => {
    const { code, stdout } = await nodeGio('--help')
    assert.equal(code, 0)
    assert.match(stdout, /^ {2}types .*\n {2}dbus-types .*\n {2}doctor /m)
  })

  it('prints the version of the package', async () => {
    const { version } = createRequire(import.meta.url)('node-gio/package.json')
    assert.equal((await nodeGio('--version')).stdout, `${version}\n`)
  })

  it('fails with the usage when given no command', async () => {
    const { code, stderr } = await nodeGio()
    assert.equal(code, 2)
    assert.match(stderr, /^Usage: node-gio/)
  })

  it('names the commands when given an unknown one', async () => {
    const { code, stderr } = await nodeGio('main')
    assert.equal(code, 2)
    assert.match(stderr, /unknown command "main"; expected one of types, dbus-types, doctor\n$/)
  })
})
