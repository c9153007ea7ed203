import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot } from './support/run-program.mjs'

const ENGINE = ['core', 'typelib', 'loop', 'convert', 'call', 'object', 'variant']
/** Each uses only those before it. The folders inside gio/ don't use each other. */
const ORDER = [...ENGINE, 'gio', 'workarounds', 'addon.cc']
/** All that the engine knows of Gio: the argument of a ready callback, and two error codes. */
const ALLOWED = ['GAsyncResult', 'G_IO_ERROR', 'G_IO_ERROR_CLOSED', 'G_IO_ERROR_FAILED']

const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1])
const withoutComments = (text) => text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
const layerOf = (file) => file.split('/')[0]
const groupOf = (file) => /^gio\/(.*)\//.exec(file)?.[1]

function sourcesIn(folder, pattern) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => pattern.test(file))
  return new Map(
    files.map((file) => [file, withoutComments(readFileSync(join(folder, file), 'utf8'))]),
  )
}

/** The C names that Gio's headers have, and those of GLib and GObject don't. */
function namesOfGio() {
  const includes = execFileSync('pkg-config', ['--variable=includedir', 'gio-2.0']).toString()
  const namesIn = (folder) =>
    [...sourcesIn(join(includes.trim(), folder), /\.h$/).values()].flatMap((text) =>
      matches(text, /\b((?:G[A-Z_]|g_)\w+)/g),
    )
  const names = new Set(['glib-2.0/gio', 'gio-unix-2.0'].flatMap(namesIn))
  for (const name of ['glib-2.0/glib', 'glib-2.0/gobject'].flatMap(namesIn)) names.delete(name)
  return names
}

function wrongIncludes(file, text, sources) {
  return matches(text, /^\s*#\s*include ["<](.*)[">]/gm).filter((header) => {
    if (!sources.has(header)) return text.includes(`"${header}"`)
    if (ORDER.indexOf(layerOf(header)) > ORDER.indexOf(layerOf(file))) return true
    return layerOf(file) === 'gio' && ![undefined, groupOf(file)].includes(groupOf(header))
  })
}

/** What a file declares must be defined in its own folder, or it would be an include in disguise. */
function foreignDeclarations(file, text, sources) {
  const own = [...sources].filter(([other]) => layerOf(other) === layerOf(file))
  const isDefined = (pattern) => own.some(([, source]) => new RegExp(pattern, 'm').test(source))
  return [
    ...matches(text, /^(?:class|struct|enum class) (\w+);/gm).filter(
      (name) => !isDefined(`^(class|struct|enum class) ${name} [^;]*\\{`),
    ),
    ...matches(text, /^(?!using|static_assert|constexpr)\w[^(){}=;\n]* (\w+)\([^;{]*\);/gm).filter(
      (name) => !isDefined(`^\\w[^(\\n]* ${name}\\([^;{]*\\{`),
    ),
    ...matches(text, /^extern .* (\w+);/gm).filter(
      (name) => !isDefined(`^(?!extern)\\w.* ${name}\\b.*;`),
    ),
  ]
}

describe('the folders of native/', () => {
  let sources, gio
  before(() => {
    sources = sourcesIn(join(projectRoot, 'native'), /\.(cc|h)$/)
    gio = namesOfGio()
  })

  function gioNames(file, text) {
    if (!ENGINE.includes(layerOf(file))) return []
    return [
      ...matches(text, /(\w+)/g).filter((name) => gio.has(name) && !ALLOWED.includes(name)),
      ...matches(text, /"((?:Gio\.|GDBus)\w*)/g),
    ]
  }

  const breaches = (rule, files = sources) =>
    [...files].flatMap(([file, text]) => rule(file, text, sources).map((x) => `${file}: ${x}`))

  it('all have a place in the order', () => {
    assert.deepEqual(new Set([...sources.keys()].map(layerOf)), new Set(ORDER))
  })

  it('include only from those before them', () => {
    assert.deepEqual(breaches(wrongIncludes), [])
  })

  it('declare nothing that another defines', () => {
    assert.deepEqual(breaches(foreignDeclarations), [])
  })

  it('name no type of Gio in the engine', () => {
    assert.deepEqual(breaches(gioNames), [])
  })

  it('set each extension exactly once', () => {
    const all = [...sources.values()].join('\n')
    const blocks = matches(all, /^namespace extension \{([^]*?)^\}/gm).join('')
    const declared = matches(blocks, /\(\*(\w+)\)\(/g)
    assert.ok(declared.length > 0)
    assert.deepEqual(matches(all, /extension::(\w+) =/g).sort(), declared.sort())
  })

  for (const [rule, file, text] of [
    [wrongIncludes, 'core/a.cc', '#include "loop/loop-bridge.h"'],
    [wrongIncludes, 'core/a.cc', '#include <loop/loop-bridge.h>'],
    [wrongIncludes, 'core/a.cc', '#include "../loop/loop-bridge.h"'],
    [wrongIncludes, 'gio/tls/a.cc', '#include "gio/dbus/dbus-body.h"'],
    [foreignDeclarations, 'convert/a.h', 'struct Plan;'],
    [foreignDeclarations, 'core/a.cc', 'void StartLoopBridge();'],
    [foreignDeclarations, 'loop/a.cc', 'extern Runtime runtime;'],
    [gioNames, 'call/a.cc', 'gtype == G_TYPE_INPUT_STREAM'],
    [gioNames, 'call/a.cc', 'GOutputVector vector;'],
    [gioNames, 'call/a.cc', 'g_settings_sync();'],
    [gioNames, 'call/a.cc', 'name == "Gio.File"'],
  ]) {
    it(`could not have ${text} in ${file}`, () => {
      assert.equal(breaches(rule, [[file, text]]).length, 1)
    })
  }
})
