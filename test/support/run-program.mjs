// Runs programs in a child Node.js, as a user would: exit and lifetime can be seen only from outside.
import { spawn } from 'node:child_process'
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { temporaryFolder } from './temporary-folder.mjs'

/** The checkout. */
export const projectRoot = resolve(import.meta.dirname, '..', '..')

// Has the kernel end a child even if the test run is killed or crashes.
const SETPRIV = '/usr/bin/setpriv'
const DIE_WITH_PARENT = existsSync(SETPRIV) ? [SETPRIV, '--pdeathsig', 'KILL', '--'] : []

const running = new Set()
let programFolder
let programCount = 0

/** A new folder in which `node-gio` and `node-gtk` resolve, as in a user's project. */
export function temporaryProject() {
  const folder = temporaryFolder()
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(projectRoot, join(folder, 'node_modules', 'node-gio'))
  for (const name of ['node-gtk', '@types']) {
    symlinkSync(join(projectRoot, 'node_modules', name), join(folder, 'node_modules', name))
  }
  return folder
}

function collect(stream) {
  const output = { text: '' }
  stream.setEncoding('utf8').on('data', (chunk) => (output.text += chunk))
  return output
}

/**
 * Starts any command. `env` adds to this process's variables, and `undefined` removes one. `input`
 * is written to stdin, which is then closed; without it, stdin stays open.
 *
 * Gives the ChildProcess, with `nextLine()` for the next line of its stdout and `exited`, a promise
 * of `{ code, signal, stdout, stderr }`.
 */
export function startCommand(command, args = [], { env, cwd, input } = {}) {
  const [file, ...rest] = [...DIE_WITH_PARENT, command, ...args]
  const child = spawn(file, rest, { cwd, env: { ...process.env, ...env } })
  const stdout = collect(child.stdout)
  const stderr = collect(child.stderr)
  running.add(child)

  // A program may exit without reading its input.
  child.stdin.on('error', () => {})
  if (input !== undefined) child.stdin.end(input)

  child.exited = new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (code, signal) => {
      running.delete(child)
      resolve({ code, signal, stdout: stdout.text, stderr: stderr.text })
    })
  })

  let position = 0
  child.nextLine = async () => {
    while (!stdout.text.includes('\n', position)) {
      const output = new Promise((resolve) => child.stdout.once('data', () => resolve()))
      const end = await Promise.race([output, child.exited])
      if (end && !stdout.text.includes('\n', position)) {
        throw new Error(`the program ended (${end.signal ?? end.code}) early:\n${end.stderr}`)
      }
    }
    const line = stdout.text.slice(position, stdout.text.indexOf('\n', position))
    position += line.length + 1
    return line
  }
  return child
}

/** Starts a JavaScript or TypeScript file, given as a URL or a path from the checkout. */
export function startFile(file, { args = [], nodeArgs = [], ...options } = {}) {
  const path = file instanceof URL ? fileURLToPath(file) : resolve(projectRoot, file)
  const loader = /\.[cm]?ts$/.test(path) ? ['--import', import.meta.resolve('tsx')] : []
  const all = ['--expose-gc', ...loader, ...nodeArgs, path, ...args]
  return startCommand(process.execPath, all, options)
}

/** Starts source text, as an ES module unless `type` is 'commonjs'. */
export function startProgram(source, { type = 'module', ...options } = {}) {
  programFolder ??= temporaryProject()
  const file = join(programFolder, `program-${++programCount}.${type === 'module' ? 'mjs' : 'cjs'}`)
  writeFileSync(file, source)
  return startFile(file, options)
}

/** Runs a command to its end, and resolves with `{ code, signal, stdout, stderr }`. */
export function runCommand(command, args, options) {
  return startCommand(command, args, { input: '', ...options }).exited
}

/** Runs a file to its end, and resolves with `{ code, signal, stdout, stderr }`. */
export function runFile(file, options) {
  return startFile(file, { input: '', ...options }).exited
}

/** Runs source text to its end, and resolves with `{ code, signal, stdout, stderr }`. */
export function runProgram(source, options) {
  return startProgram(source, { input: '', ...options }).exited
}

/** Kills the children that are left, as after a failed test. */
export function stopPrograms() {
  for (const child of running) {
    child.kill('SIGKILL')
    // A grandchild may hold the other ends, which would keep this process alive.
    for (const stream of child.stdio) stream.destroy()
  }
}
