import assert from 'node:assert/strict'
import { readFileSync, readdirSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { projectRoot } from './support/run-program.mjs'

/** Each part of lib/ imports only from itself and from those before it. */
const ORDER = `support seam model
  runtime/errors runtime/shutdown runtime/override runtime/loop/hold runtime/calls
  runtime/objects runtime/loop runtime/namespaces runtime/index
  overrides bootstrap namespaces
  api/signals api/streams api/actions api/dbus api/tls api/dtls api/testing index
  tools/generator tools/doctor tools/cli`.split(/\s+/)

/** Gio's protocol of async operations, on which every Promise rests. */
const KNOWN_TO_THE_RUNTIME = ['Gio.Cancellable', 'Gio.Task']

const lib = join(projectRoot, 'lib')
const files = readdirSync(lib, { recursive: true }).filter((name) => name.endsWith('.ts'))
const textOf = (file) => readFileSync(join(lib, file), 'utf8')

function rankOf(path) {
  const module = path.replace(/\.ts$/, '').replace(/^runtime$/, 'runtime/index')
  const rank = ORDER.findIndex((part) => `${module}/`.startsWith(`${part}/`))
  assert.notEqual(rank, -1, `${path} is in no layer`)
  return rank
}

describe('the layers of lib/', () => {
  let ts
  before(async () => ({ default: ts } = await import('typescript')))

  function importsIn(text) {
    const names = []
    const visit = (node) => {
      const isDynamic = node.expression?.kind === ts.SyntaxKind.ImportKeyword
      const name = isDynamic ? node.arguments[0] : node.moduleSpecifier
      if (name) names.push(name.text)
      ts.forEachChild(node, visit)
    }
    visit(ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest))
    return names
  }

  /** Imports of types count too: a reader has to follow them. */
  function wrongImports(file, text = textOf(file)) {
    return importsIn(text)
      .filter((name) => name.startsWith('.'))
      .map((name) => relative(lib, join(lib, dirname(file), name)))
      .filter((target) => rankOf(target) > rankOf(file))
      .map((target) => `${file} imports ${target}`)
  }

  it('import in one direction', () => {
    assert.deepEqual(
      files.flatMap((file) => wrongImports(file)),
      [],
    )
    assert.deepEqual(wrongImports('seam/a.ts', "import type { B } from '../model/b'"), [
      'seam/a.ts imports model/b',
    ])
  })

  it('use the values of the namespaces only from overrides/ on', () => {
    const users = files.filter((file) => /^import \{[^}]*\} from '#namespaces'/m.test(textOf(file)))
    assert.ok(users.length > 0)
    assert.deepEqual(
      users.filter((file) => rankOf(file) < rankOf('overrides')),
      [],
    )
  })

  it('leave the types of Gio and GTK out of the runtime', () => {
    const named = new Set()
    for (const file of files.filter((each) => each.startsWith('runtime/'))) {
      const code = ts.transpile(textOf(file), { removeComments: true, target: 'esnext' })
      for (const [name] of code.matchAll(/(?<=['`])(Gio|Gtk|Gdk)\.[A-Z]\w*/g)) named.add(name)
    }
    assert.deepEqual([...named].sort(), KNOWN_TO_THE_RUNTIME)
  })

  it('load node-gtk only in seam/node-gtk/', () => {
    const loaders = files.filter((file) =>
      /['"`]node-gtk\/|(from |\()'node-gtk'\)/.test(textOf(file)),
    )
    assert.deepEqual(loaders.filter((file) => !file.startsWith('tools/doctor/')).map(dirname), [
      'seam/node-gtk',
    ])
  })
})
