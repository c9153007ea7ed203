import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { projectRoot } from '../support/run-program.mjs'
import { pages, prose } from './manual.mjs'

/** The anchors that GitHub gives the headings of a page. */
function anchorsOf(file) {
  return [...prose(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )
}

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#')
  const file = join(projectRoot, path === '' ? page : join(dirname(page), path))
  return existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor))
}

describe('the links of the manual', () => {
  it('lead to files and headings that exist', () => {
    const links = pages.flatMap(({ path, text }) =>
      [
        ...prose(text)
          .replace(/`[^`\n]*`/g, '')
          .matchAll(/\]\((?!\w+:)([^)\s]+)\)/g),
      ].map(([, link]) => [path, link]),
    )
    assert.notDeepEqual(links, [])
    const broken = links.filter(([path, link]) => !leadsSomewhere(path, link))
    assert.deepEqual(broken, [])
  })
})
