import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import ts from 'typescript'
import { runFile } from '../../support/run-program.mjs'
import { escapeXml, functionXml, installSample, runTypes, sampleGir } from './sample-namespace.mjs'

const doc = (text, tag = 'doc') => `<${tag} xml:space="preserve">${escapeXml(text)}</${tag}>`

/** GNOME's markup, and the Markdown that an editor shows for it. */
const CONVERSIONS = [
  ['A #GFile, or %NULL.', 'A [[Gio.File]], or `null`.'],
  ['Fails with %G_IO_ERROR_NOT_FOUND.', 'Fails with [[Gio.IOErrorEnum.NOT_FOUND]].'],
  ['See g_file_get_uri() and g_bus_get().', 'See [[Gio.File.getUri]] and [[Gio.busGet]].'],
  ['See [method@Gio.File.get_uri].', 'See [[Gio.File.getUri]].'],
  ['See #GApplication:application-id.', 'See [[Gio.Application]]Gio.Application.applicationId.'],
  ['Unlike printf_all() or [class@Far.Away].', 'Unlike `printf_all()` or `Far.Away`.'],
  ['Uses @io_priority in a <name> element.', 'Uses `ioPriority` in a `<name>` element.'],
  ['<note>Not <filename>/dev</filename>.</note>', 'Not `/dev`.'],
  ['See <link linkend="top">the top</link>.', 'See the top.'],
  ['Put it between `<link>` and `</link>`.', 'Put it between `<link>` and `</link>`.'],
  ['See [the overview][io-priority].', 'See the overview.'],
  ['Gives a name. Free it with g_free().', 'Gives a name.'],
  ['So:\n|[<!-- language="C" -->\nf (#a, %B);\n]|', 'So:\n```c\nf (#a, %B);\n```'],
]

const PROGRAM = `
  import { Gio, type Sample } from './index.js'
  declare const sample: typeof Sample
  const file = Gio.File./*newForPath*/newForPath('a')
  file./*awaited*/loadContentsAsync()
  file./*called*/loadContentsAsync(null, () => {})
  new Gio.SimpleAction()./*enabled*/enabled
  Gio.FileType./*member*/DIRECTORY
  Gio.ListStore.new(Gio.File)./*replaced*/append(file)
  sample./*old*/old()
  ${CONVERSIONS.map((_, index) => `sample./*case${index}*/case${index}()`).join('\n')}`

describe('hovering over a declared name', () => {
  let hovers

  before(async () => {
    const old = functionXml('old', {
      attributes: 'version="1.2" deprecated="1" deprecated-version="1.4"',
      inner: doc('Use g_bus_get() instead.', 'doc-deprecated'),
    })
    const cases = CONVERSIONS.map(([text], index) =>
      functionXml(`case_${index}`, { inner: doc(text) }),
    )
    const { env } = await installSample(old + cases.join(''))
    const { out } = await runTypes(['Sample-1.0'], { env })
    writeFileSync(join(out, 'main.ts'), PROGRAM)
    const hover = await runFile(new URL('hover.mjs', import.meta.url), {
      args: [join(out, 'main.ts')],
    })
    assert.equal(hover.code, 0, hover.stderr)
    hovers = JSON.parse(hover.stdout)
  })

  it("shows GNOME's text with resolved links, the C name and the parameters", () => {
    const { text, tags } = hovers.newForPath
    assert.match(
      text,
      /^Constructs a \[\[Gio\.File\]\] for a given path[^]*C: `g_file_new_for_path`$/,
    )
    assert.match(tags.join('\n'), /^@param path .*[^]*^@returns /m)
  })

  it('shows each form of an async operation with its own result and failure', () => {
    const { awaited, called } = hovers
    assert.match(awaited.type, /Promise<\[contents: Buffer, etagOut: string \| null\]>/)
    assert.match(awaited.text, /`g_file_load_contents_async`, `g_file_load_contents_finish`/)
    assert.doesNotMatch(awaited.text + awaited.tags.join(), /callback/)
    assert.match(awaited.tags.join('\n'), /^@throws The Promise rejects with a `GError`/m)
    assert.match(called.text, /\[\[Gio\.File\.loadContentsFinish\]\]/)
  })

  it('shows the docs of properties, enum members and members with a hand-written type', () => {
    assert.match(hovers.enabled.text, /currently enabled/)
    assert.match(hovers.member.text, /directory[^]*`G_FILE_TYPE_DIRECTORY` = `2`/)
    assert.match(hovers.replaced.text, /^Appends [^]*`g_list_store_append`/)
  })

  it('shows @since and @deprecated', () => {
    assert.deepEqual(hovers.old.tags, [
      '@since 1.2',
      '@deprecated Since 1.4. Use [[Gio.busGet]] instead.',
    ])
  })

  for (const [index, [markup, markdown]] of CONVERSIONS.entries()) {
    it(`converts ${JSON.stringify(markup)}`, () => {
      assert.equal(hovers[`case${index}`].text, `${markdown}\n\nC: \`g_random_int\``)
    })
  }
})

describe('doc text', () => {
  it('never becomes code or a tag, whatever it holds', async () => {
    const pieces = [
      ...[
        '*/',
        '/*',
        '*',
        '/',
        '\\',
        '`',
        '```',
        '|[',
        ']|',
        '<!--',
        '-->',
        '<picture>',
        '</picture>',
      ],
      ...[
        '@',
        '@internal',
        '@deprecated',
        '{@link ',
        '}',
        '[',
        '](',
        ')',
        '#GFile',
        '%NULL',
        'f_g()',
      ],
      ...[
        '\n',
        '\r',
        '\u2028',
        ' ',
        'https://a/',
        '<kbd>',
        'export const escaped: 1;',
        '[a@',
        '/** ',
      ],
    ]
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(''))
    const samples = fc.sample(fc.tuple(text, text, text), { seed: 4, numRuns: 1500 })
    const names = samples.map((_, index) => `f${index}`)
    const { gir, env } = await installSample(names.map((name) => functionXml(name)).join(''))
    const documented = samples.map(([body, since, result], index) =>
      functionXml(names[index], {
        attributes: `version="${escapeXml(since)}"`,
        inner: doc(body),
      }).replace('</return-value>', () => `${doc(result)}</return-value>`),
    )
    writeFileSync(gir, sampleGir(documented.join('')))
    const { code, stderr, out } = await runTypes(['Sample-1.0'], { env })
    assert.equal(code, 0, stderr)

    const source = readFileSync(join(out, 'Sample-1.0.d.ts'), 'utf8')
    const file = ts.createSourceFile('Sample.d.ts', source, ts.ScriptTarget.Latest, true)
    assert.equal(file.parseDiagnostics.length, 0)
    const { statements } = file.statements.at(-1).body
    assert.deepEqual(
      statements.map((statement) => statement.getText()),
      names.map((name) => `export function ${name}(): number`),
    )
    for (const [index, statement] of statements.entries()) {
      const tags = ts.getJSDocTags(statement).map(({ tagName }) => tagName.text)
      // The generator writes these three itself.
      const foreign = tags.filter((tag) => !['returns', 'since', 'link'].includes(tag))
      assert.deepEqual(foreign, [], JSON.stringify(samples[index]))
    }
    assert.match(source, /export const escaped/)
  })
})
