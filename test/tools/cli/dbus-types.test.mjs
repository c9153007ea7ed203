import assert from 'node:assert/strict'
import { copyFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildLibraryDeclarations } from '../../support/library-declarations.mjs'
import { runFile, temporaryProject } from '../../support/run-program.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'
import { NAME, PATH, method, useBus, xmlOf } from '../../api/dbus/bus-fixture.mjs'
import { source } from '../../support/sources.mjs'

const { decodeXml } = source('api/dbus/xml/decode')
const { parseIntrospection } = source('api/dbus/xml/parse')

const SHIPPED = join(import.meta.dirname, 'programs/shipped.xml')
const INSTALLED = '/usr/share/dbus-1/interfaces'

const dbusTypes = (args, options) =>
  runFile('dist/cli/main.js', { args: ['dbus-types', ...args], ...options })

describe('node-gio dbus-types', () => {
  const bus = useBus()

  it('writes types that hold a client and a service to the interface', async function () {
    this.timeout(600_000)
    const cwd = temporaryProject()
    assert.equal((await dbusTypes([SHIPPED, '-o', 'shipped.mts'], { cwd })).stderr, '')
    const text = readFileSync(join(cwd, 'shipped.mts'), 'utf8')
    assert.match(text, /\* Holds books, in a café/)
    assert.match(text, /Fails with org\.example\.Error\./)
    assert.match(text, /"isOpen\(i\)": \{ in: \[arg0: 'i'\]/)
    assert.match(text, /@deprecated \*\/\s+Count/)

    const installed = existsSync(INSTALLED)
      ? readdirSync(INSTALLED).map((name) => join(INSTALLED, name))
      : []
    const result = await dbusTypes([SHIPPED, ...installed, '-o', 'new/all.mts'], { cwd })
    assert.equal(result.stderr, '')

    copyFileSync(join(import.meta.dirname, 'programs/typed.mts'), join(cwd, 'typed.mts'))
    await buildLibraryDeclarations()
    const flags =
      '--strict --noUncheckedIndexedAccess --skipLibCheck --module nodenext --target es2023 --lib es2023 --types node'
    const args = [...flags.split(' '), 'typed.mts', 'new/all.mts']
    assert.equal((await runFile('node_modules/typescript/lib/tsc.js', { args, cwd })).stdout, '')
    const { stdout, stderr } = await runFile(join(cwd, 'typed.mjs'))
    assert.equal(stdout, 'done\n', stderr)
  })

  it('gives the same for a live object as for its XML, without the standard interfaces', async () => {
    const members = method('Get', ['s'], ['u'])
      .replace('<arg', '<arg name="a"')
      .replace('<arg type', '<arg name="b" type')
    await bus.serve(members, { Get() {} })
    const live = await dbusTypes(['--dest', NAME, '--path', PATH])
    assert.match(live.stdout, /Get: \{ in: \[a: 's'\]; out: \[b: 'u'\] \}/)
    assert.equal(live.stdout, (await dbusTypes(['-'], { input: xmlOf(members) })).stdout)
  })

  it('fails with the cause, and leaves the output as it was', async () => {
    const cwd = temporaryFolder()
    writeFileSync(join(cwd, 'out.ts'), 'kept')
    writeFileSync(join(cwd, 'bad.xml'), '<node>\n</nod>')
    for (const [args, status, message] of [
      [['bad.xml'], 1, /^node-gio: bad\.xml:2:\d+: unexpected close tag/],
      [['none.xml'], 1, /cannot read none\.xml: ENOENT/],
      [[SHIPPED, '-i', 'a.b'], 1, /no interface a\.b; there are org\.example\.Shelf/],
      [['-d', NAME, '-p', PATH], 1, /cannot introspect .* not provided/],
      [['-d', NAME], 2, /--path must be an object path/],
    ]) {
      const { code, stderr } = await dbusTypes([...args, '-o', 'out.ts'], { cwd })
      assert.match(stderr, message)
      assert.equal(code, status)
    }
    assert.equal(readFileSync(join(cwd, 'out.ts'), 'utf8'), 'kept')
  })
})

describe('an interface file', () => {
  const read = (bytes) => parseIntrospection(decodeXml(Buffer.from(bytes), 'f'), 'f').interfaces

  it('reads the same in each encoding and with any line ends', () => {
    const xml = readFileSync(SHIPPED, 'utf8')
    for (const bytes of [
      `\uFEFF${xml}`,
      xml.replaceAll('\n', '\r\n'),
      Buffer.from(`\uFEFF${xml}`, 'utf16le'),
      Buffer.from(xml.replace('UTF-8', 'UTF-16'), 'utf16le').swap16(),
      Buffer.from(xml.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
    ]) {
      assert.deepEqual(read(bytes), read(xml))
    }
    assert.throws(() => read(Buffer.from(xml, 'latin1')), /f:9: the text is not valid UTF-8/)
  })

  it('may keep its byte-order mark as a string', () => {
    const xml = readFileSync(SHIPPED, 'utf8')
    assert.deepEqual(parseIntrospection(`\uFEFF${xml}`, 'f').interfaces, read(xml))
  })

  it('keeps an undefined entity in documentation as text', () => {
    assert.equal(read(xmlOf('<doc>&A; &lt; &B;</doc>')).get(NAME).doc, '&A; < &B;')
  })

  it('is refused with the line and the cause if it is broken', () => {
    for (const [members, cause] of [
      [method('M', ['a{']), /the type of <arg> must be one complete D-Bus type/],
      [method('M', ['ss']), /one complete D-Bus type/],
      [method('M', ['mi']), /one complete D-Bus type/],
      [method('M', Array(256).fill('i')), /more than 255/],
      [method('a.b'), /the name of <method> must be a member name/],
      [method('M') + method('M'), /the method "M" is declared twice/],
      ['<method/>', /<method> has no attribute "name"/],
      ['<methd name="M"/>', /did you mean "method"/],
      ['<arg type="s"/>', /<arg> cannot be inside <interface>/],
      ['<method name="M"><arg type="s" direction="both"/></method>', /"in" or "out"/],
      ['<property name="P" type="s" access="rw"/>', /"read" or "write" or "readwrite"/],
      ['&unknown;', /undefined entity &unknown;/],
      ['<doc>this & that</doc>\n<doc>&lt;</doc>', /"&" must be written as "&amp;"/],
      ['<!-- & --><doc>R&D</doc>\n', /"&" must be written/],
    ]) {
      assert.throws(() => read(xmlOf(`\n\n${members}\n`)), { message: /^f:3:\d+: / })
      assert.throws(() => read(xmlOf(members)), cause)
    }
    assert.throws(() => read('<html/>'), /the root element must be <node>/)
  })
})
