// Reads the manual: README.md and the pages under docs/.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot } from '../support/run-program.mjs'

const FENCED = /^(?<indent> *)(?<fence>`{3,})(?<info>.*)\n(?<code>[^]*?)^\k<indent>\k<fence>$/gm

/** The fenced blocks of a text. `line` is that of the opening fence; `info` is what follows it. */
export function codeBlocks(text) {
  return [...text.matchAll(FENCED)].map(({ index, groups: { indent, info, code } }) => ({
    line: text.slice(0, index).split('\n').length,
    info: info.trim(),
    code: code.replaceAll(new RegExp(`^${indent}`, 'gm'), ''),
  }))
}

/** A text without its fenced blocks. */
export function prose(text) {
  return text.replace(FENCED, '')
}

const inDocs = existsSync(join(projectRoot, 'docs')) ? readdirSync(join(projectRoot, 'docs')) : []

/** Each page as `{ path, text }`, with its path from the checkout. */
export const pages = ['README.md', ...inDocs.map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md') && existsSync(join(projectRoot, path)))
  .map((path) => ({ path, text: readFileSync(join(projectRoot, path), 'utf8') }))
