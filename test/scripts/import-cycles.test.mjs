import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { projectRoot } from '../support/run-program.mjs'

// The types of '#namespaces' are generated, so only its values lead back into lib/.
const NAMESPACE_VALUES = /^(im|ex)port \{[^}]*\} from '#namespaces'/m

/** Each cycle that a walk of the graph closes, as 'a > b > a'. */
function cyclesIn(graph) {
  const cycles = []
  const done = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '))
    else if (!done.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...trail, file])
      done.add(file)
    }
  }
  for (const file of graph.keys()) visit(file, [])
  return cycles
}

function graphOf(folder, pattern, dependenciesOf) {
  const files = readdirSync(join(projectRoot, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
  return new Map(
    files.map((file) => [
      file,
      dependenciesOf(file, readFileSync(join(projectRoot, file), 'utf8')),
    ]),
  )
}

describe('dependencies between source files', () => {
  let ts
  before(async () => ({ default: ts } = await import('typescript')))

  /** Imports of types count too: a reader has to follow them. */
  function importsOf(file, text) {
    return ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName }) => {
      if (fileName === '#namespaces' && NAMESPACE_VALUES.test(text)) return ['lib/namespaces.ts']
      if (!fileName.startsWith('.')) return []
      const path = join(dirname(file), fileName)
      const candidates = [path.replace(/js$/, 'ts'), `${path}.ts`, `${path}/index.ts`]
      return candidates.filter((c) => /ts$/.test(c) && existsSync(join(projectRoot, c))).slice(0, 1)
    })
  }

  function includesOf(_, text) {
    return [...text.matchAll(/^#include "(.*)"/gm)].map(([, name]) => join('native', name))
  }

  for (const [folder, pattern, dependenciesOf] of [
    ['lib', /\.ts$/, importsOf],
    ['scripts', /\.mts$/, importsOf],
    ['native', /\.h$/, includesOf],
  ]) {
    it(`form no cycle in ${folder}/`, () => {
      const graph = graphOf(folder, pattern, dependenciesOf)
      assert.deepEqual(cyclesIn(graph), [])

      if (folder === 'native') assert.ok([...graph.values()].flat().every((to) => graph.has(to)))

      // One dependency turned round must show, or the graph was not read.
      const [file, [dependency]] = [...graph].find(([, dependencies]) => dependencies.length > 0)
      assert.notDeepEqual(cyclesIn(graph.set(dependency, [file])), [])
    })
  }
})
