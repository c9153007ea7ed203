import assert from 'node:assert/strict'
import { Gio } from 'node-gio'

const uri: string = Gio.File.newForPath('/a b').getUri()
assert.equal(uri, 'file:///a%20b')
// @ts-expect-error: CommonJS gets the same types
assert.equal(Gio.File.newFromPath, undefined)
