// Runs the tests, or those given as mocha's arguments, with the addon under AddressSanitizer and
// UBSan and with forced garbage collection. The normal addon is left as it is.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { packageFile, root } from '../build/project.mjs'
import { digestOf, filesIn, whenChanged } from '../build/stamps.mjs'
import { outputOf, run } from '../run-command.mjs'

const FOLDER = join('.cache', 'sanitize')
const ADDON = join(FOLDER, 'build', 'Release', 'node_gio.node')
const SANITIZERS = '-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all'
const folder = join(root, FOLDER)
const reports = join(folder, 'reports')

function buildAddon(): void {
  const inputs = process.version + SANITIZERS + digestOf(['binding.gyp', ...filesIn('native')])
  whenChanged({ name: 'sanitized-addon', inputs, output: ADDON }, () => {
    console.error('Compiling the addon with sanitizers')
    mkdirSync(folder, { recursive: true })
    for (const name of ['binding.gyp', 'native']) {
      rmSync(join(folder, name), { force: true })
      symlinkSync(join(root, name), join(folder, name))
    }
    const CXXFLAGS = `${SANITIZERS} -O1 -g1 -fno-omit-frame-pointer`
    const withHeaders = ['bash', join(root, 'scripts/install/with-node-headers.sh')]
    const nodeGyp = [process.execPath, packageFile('node-gyp/bin/node-gyp.js')]
    run([...withHeaders, ...nodeGyp, 'configure', 'build', '--loglevel=error'], {
      cwd: folder,
      env: { ...process.env, CXXFLAGS, LDFLAGS: SANITIZERS },
    })
  })
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`
}

/** A loader for TypeScript would change what the tests' programs can import. */
function compilePreload(): string {
  const file = join(folder, 'preload.cjs')
  const source = readFileSync(join(import.meta.dirname, 'preload.mts'), 'utf8')
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }
  writeFileSync(file, ts.transpileModule(source, { compilerOptions }).outputText)
  return file
}

/** A wrapper around `node`, so that the tests' own programs are checked and other commands are not. */
function writeLauncher(): string {
  const launcher = join(folder, 'node')
  const log = `log_path="${join(reports, 'report')}"`
  const variables = {
    LD_PRELOAD: outputOf([process.env.CXX ?? 'c++', '-print-file-name=libasan.so']),
    // GLib and V8 keep memory for the life of the process, so leaks have tests of their own.
    // The tests of `doctor` load a truncated addon, which is a bus error.
    ASAN_OPTIONS: `detect_leaks=0:allocator_may_return_null=1:handle_sigbus=0:${log}`,
    UBSAN_OPTIONS: `print_stacktrace=1:${log}`,
    G_SLICE: 'always-malloc',
    NODE_GIO_SANITIZE: folder,
  }
  const preload = compilePreload()
  const lines = [
    '#!/bin/sh',
    ...Object.entries(variables).map(([name, value]) => `export ${name}=${quoted(value)}`),
    `exec ${quoted(process.execPath)} --expose-gc --require ${quoted(preload)} "$@"`,
  ]
  writeFileSync(launcher, `${lines.join('\n')}\n`, { mode: 0o755 })
  return launcher
}

buildAddon()
rmSync(reports, { recursive: true, force: true })
mkdirSync(reports)
const mocha = [packageFile('mocha/bin/mocha.js'), '--timeout=600000', ...process.argv.slice(2)]
const { status } = spawnSync(writeLauncher(), mocha, { cwd: root, stdio: 'inherit' })

// A report counts even if it comes from a program whose failure a test expected.
const found = readdirSync(reports)
  .map((name) => readFileSync(join(reports, name), 'utf8'))
  .filter((text) => /ERROR|runtime error/.test(text))
for (const text of found) console.error(text)
console.log(`${String(found.length)} sanitizer reports`)
process.exitCode = status === 0 && found.length === 0 ? 0 : 1
