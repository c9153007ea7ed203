import assert from 'node:assert/strict'
import {
  mkdirSync,
  readFileSync,
  readdirSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { runFile, startFile } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'

const EXAMPLE = 'examples/disk-usage.mts'
const environment = () => ({ TMPDIR: temporaryFolder(), TSX_DISABLE_CACHE: '1', LC_ALL: 'C.UTF-8' })

describe('examples/disk-usage', () => {
  it('prints sizes by content type, and gzips the largest file', async () => {
    const [folder, text] = [temporaryFolder(), 'some text\n'.repeat(30_000)]
    mkdirSync(`${folder}/inner`)
    writeFileSync(`${folder}/inner/large.txt`, text)
    writeFileSync(Buffer.from(`${folder}/caf\xe9.txt`, 'latin1'), 'x'.repeat(1000))
    writeFileSync(`${folder}/a.json`, '{}')
    symlinkSync(folder, `${folder}/loop`)
    const { code, stdout, stderr } = await runFile(EXAMPLE, { args: [folder], env: environment() })
    assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
    assert.match(stdout, /301\.0\skB +2 +text\/plain\n +2\sbytes +1 +application\/json\n/)
    assert.match(stdout, /\[#+-+\] \d+%\n\[#{30}\] 100%\n/)
    assert.equal(
      String(gunzipSync(readFileSync(/Wrote (\S+large\.txt\.gz)/.exec(stdout)[1]))),
      text,
    )
  })

  it('stops on Ctrl-C, and leaves no part of the archive', async () => {
    const [folder, env] = [temporaryFolder(), environment()]
    writeFileSync(`${folder}/sparse`, '')
    truncateSync(`${folder}/sparse`, 2 ** 36)
    const program = startFile(EXAMPLE, { args: [folder], env })
    while (!(await program.nextLine()).endsWith('0%'));
    program.kill('SIGINT')
    const { code, stderr } = await program.exited
    assert.deepEqual({ code, stderr }, { code: 130, stderr: '\nCancelled.\n' })
    assert.deepEqual(
      readdirSync(env.TMPDIR).filter((name) => name.startsWith('node-gio')),
      [],
    )
  })

  it('says what is wrong with its argument', async () => {
    const { code, stderr } = await runFile(EXAMPLE, { args: ['/no/such'], env: environment() })
    assert.equal(code, 1)
    assert.match(stderr, /^Error opening directory .\/no\/such.: No such file or directory\n$/)
  })
})
