import assert from 'node:assert/strict'
import { runCommand, runFile } from '../../../support/run-program.mjs'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'
import { NOTES, installApps } from './installed-apps.mjs'

describe('examples/launcher.mts', () => {
  let env, cwd
  before(() => {
    cwd = temporaryFolder()
    env = installApps({
      notes: NOTES,
      clock: ['Name=Clock', 'Exec=true'],
      helper: ['Name=Helper', 'Exec=true', 'NoDisplay=true'],
    })
  })
  const launcher = (...args) => runFile('examples/launcher.mts', { args, env, cwd })
  async function linesOf(...args) {
    const { code, stdout, stderr } = await launcher(...args)
    assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
    return stdout
      .replace(/process \d+/, 'process N')
      .trim()
      .split('\n')
      .sort()
  }
  const started = 'Started Notes as process N'

  it('lists the applications that are shown', async () => {
    assert.deepEqual(await linesOf('list'), ['clock.desktop\tClock', 'notes.desktop\tNotes\tnew'])
  })

  it('runs the best match with a file, or one of its actions', async () => {
    assert.deepEqual(await linesOf('run', 'jot', 'a b.txt'), [started, `notes ${cwd}/a b.txt`])
    assert.deepEqual(await linesOf('action', 'notes.desktop', 'new'), [started, 'new note'])
  })

  it('opens a URI with the handler that the gio command has set', async () => {
    await runCommand('gio', ['mime', 'x-scheme-handler/note', 'notes.desktop'], { env })
    assert.deepEqual(await linesOf('open', 'note://today/'), [started, 'notes note://today/'])
  })

  it('says when nothing matches', async () => {
    const { code, stderr } = await launcher('run', 'spreadsheet')
    assert.deepEqual([code, stderr], [1, 'No application matches "spreadsheet"\n'])
  })
})
