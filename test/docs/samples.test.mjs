import assert from 'node:assert/strict'
import { startTestBus } from 'node-gio/testing'
import { runFile } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'
import { codeBlocks, pages } from './manual.mjs'
import { compileSamples } from './sample-project.mjs'

const blocks = pages.flatMap(({ path, text }) => codeBlocks(text).map((b) => ({ path, ...b })))
const samples = blocks.filter(({ info }) => info === 'ts' || info === 'ts run')

const [wrongSample] = codeBlocks(`# A page

- A list item

  \`\`\`ts
  import { Gio } from 'node-gio'
  const path: number = Gio.File.newForPath('a').getUri()
  \`\`\`
`).map((block) => ({ path: 'wrong.md', ...block }))

describe('the samples of the manual', () => {
  let compiled

  before(async function () {
    this.timeout(600_000)
    compiled = await compileSamples([wrongSample, ...samples])
  })

  it('are checked against real types, and a fault is reported at its line of the page', () => {
    assert.match(compiled.get(wrongSample).errors.join(), /^wrong\.md\(7,7\): error TS2322/)
  })

  it('open with "ts" or "ts run", so that none escapes the check', () => {
    const escaped = blocks.filter((b) => /^([cm]?ts|typescript)/i.test(b.info) && !compiled.has(b))
    assert.deepEqual(
      escaped.map(({ path, line }) => `${path}:${line}`),
      [],
    )
  })

  for (const page of new Set(samples.map(({ path }) => path))) {
    describe(page, () => {
      const onPage = samples.filter(({ path }) => path === page)

      it('has samples that compile', () => {
        const errors = onPage.flatMap((sample) => compiled.get(sample).errors)
        assert.ok(errors.length === 0, errors.join('\n'))
      })

      for (const sample of onPage.filter(({ info }) => info === 'ts run')) {
        it(`has a program at line ${sample.line} that runs to its end`, async () => {
          const bus = await startTestBus({ setEnvironment: false })
          try {
            const { code, signal, stderr } = await runFile(compiled.get(sample).program, {
              cwd: temporaryFolder(),
              env: { DBUS_SESSION_BUS_ADDRESS: bus.address },
            })
            assert.equal(signal ?? code, 0, stderr)
          } finally {
            await bus.close()
          }
        })
      }
    })
  }
})
