import assert from 'node:assert/strict'
import { projectRoot, runCommand } from '../support/run-program.mjs'
import { pages, prose } from './manual.mjs'

async function packagesFor(purpose) {
  const list = 'source scripts/install/package-table.sh; echo -n $(packages_for apt "$0")'
  return (await runCommand('bash', ['-c', list, purpose], { cwd: projectRoot })).stdout
}

describe('the page on containers', () => {
  const { text } = pages.find(({ path }) => path === 'docs/containers.md')

  it('lists the packages that the set-up and the doctor name', async () => {
    for (const purpose of ['build', 'run', 'tls', 'bus', 'start']) {
      const [, listed] = new RegExp(`^\\| ${purpose} +\\| \`(.*?)\``, 'm').exec(prose(text))
      assert.equal(listed, await packagesFor(purpose))
    }
  })

  it('installs those to build in the first stage, and those to run in the second', async () => {
    const stages = [...text.matchAll(/apt-get install .*\\\n +(.*)/g)].map(([, list]) => list)
    assert.deepEqual(stages, [await packagesFor('build'), await packagesFor('run')])
  })
})
