// A namespace made for a test, and runs of `node-gio types` that can find it.
import assert from 'node:assert/strict'
import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { runCommand, runFile } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

export function escapeXml(text) {
  return text.replace(/[<>&"\r\n]/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** The GIR of Sample, whose functions are those of libglib. */
export function sampleGir(body, version = '1.0') {
  return `<?xml version="1.0"?>
    <repository version="1.2" xmlns="http://www.gtk.org/introspection/core/1.0"
        xmlns:c="http://www.gtk.org/introspection/c/1.0"
        xmlns:glib="http://www.gtk.org/introspection/glib/1.0">
      <include name="Gio" version="2.0"/>
      <namespace name="Sample" version="${version}" shared-library="libglib-2.0.so.0"
          c:identifier-prefixes="Sample" c:symbol-prefixes="sample">${body}</namespace>
    </repository>`
}

/** A function that takes nothing and returns a number. */
export function functionXml(name, { symbol = 'g_random_int', attributes = '', inner = '' } = {}) {
  return `<function name="${name}" c:identifier="${symbol}" ${attributes}>${inner}
    <return-value transfer-ownership="none"><type name="guint32" c:type="guint32"/></return-value>
  </function>`
}

/** Compiles Sample into a folder. Gives that, the GIR file there, and the variables that find both. */
export async function installSample(body, { version = '1.0', folder = temporaryFolder() } = {}) {
  const gir = join(folder, `Sample-${version}.gir`)
  writeFileSync(gir, sampleGir(body, version))
  const typelib = join(folder, `Sample-${version}.typelib`)
  const { code, stderr } = await runCommand('g-ir-compiler', [gir, '--output', typelib])
  assert.equal(code, 0, stderr)
  return { folder, gir, env: { GI_TYPELIB_PATH: folder } }
}

/** Runs the command. It writes to `out`, by default a new folder, and never into the checkout. */
export async function runTypes(args, { out = temporaryFolder(), ...options } = {}) {
  const all = ['types', '--out', out, ...args]
  return { out, ...(await runFile('dist/cli/main.js', { args: all, ...options })) }
}

/** The text of each file below a folder, by its path from there. */
export function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(
    files.map((file) => [relative(folder, file), readFileSync(file, 'utf8')]),
  )
}
