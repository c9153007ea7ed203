import assert from 'node:assert/strict'
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot, runCommand } from '../support/run-program.mjs'
import { temporaryFolder } from '../support/temporary-folder.mjs'

const SETUP = 'scripts/setup/system-packages.sh'
const PREINSTALL = 'scripts/install/check-headers.sh'
const TOOLCHAIN = { 'g++': '', make: '', python3: '', 'pkg-config': '' }

/**
 * Runs a script on a pretend machine, whose PATH has a few basic tools and the given commands, each
 * as a line of shell. `calls` lists the uses of package managers and sudo.
 */
async function runOn(commands, script, ...args) {
  const bin = temporaryFolder()
  const log = join(bin, 'calls')
  const folders = process.env.PATH.split(':')
  for (const tool of ['bash', 'dirname', 'env', 'grep', 'sort']) {
    symlinkSync(folders.map((folder) => join(folder, tool)).find(existsSync), join(bin, tool))
  }
  writeFileSync(log, '')
  for (const [name, body] of Object.entries(commands)) {
    const record = /apt-get|dnf|sudo/.test(name) ? `echo "${name} $*" >>"$LOG"` : ''
    writeFileSync(join(bin, name), `#!/bin/sh\n${record}\n${body}\n`, { mode: 0o755 })
  }
  const env = { PATH: bin, LOG: log, CXX: undefined, PYTHON: undefined }
  const result = await runCommand('bash', [script, ...args], { cwd: projectRoot, env })
  return { ...result, calls: readFileSync(log, 'utf8') }
}

const debian = (uid, installed) => ({
  ...TOOLCHAIN,
  id: `echo ${uid}`,
  'apt-get': '',
  'dpkg-query': `echo 'installed bash '; echo '${installed} '`,
})

describe('the set-up of system packages', () => {
  it('installs what is missing on Debian, and says so', async () => {
    const { code, stderr, calls } = await runOn(
      debian(0, 'installed clang-format-14'),
      SETUP,
      'lint',
    )
    assert.equal(code, 0)
    assert.equal(stderr, 'node-gio: installing system packages: clang-format\n')
    assert.match(calls, /^apt-get update .*\napt-get install .* clang-format\n$/)
  })

  it('does nothing when a package is installed, or provided by another', async () => {
    for (const installed of ['installed clang-format', 'installed llvm clang-format, clang']) {
      const { code, stderr, calls } = await runOn(debian(0, installed), SETUP, 'lint')
      assert.deepEqual({ code, stderr, calls }, { code: 0, stderr: '', calls: '' })
    }
  })

  it('installs a package that was removed but not purged', async () => {
    const { calls } = await runOn(debian(0, 'config-files clang-format'), SETUP, 'lint')
    assert.match(calls, /apt-get install .* clang-format/)
  })

  it('goes through sudo for an ordinary user', async () => {
    const { stderr, calls } = await runOn({ ...debian(1000, ''), sudo: '' }, SETUP, 'lint')
    assert.match(stderr, /through sudo: clang-format/)
    assert.match(calls, /^sudo apt-get update .*\nsudo env .* apt-get install .* clang-format\n$/)
  })

  it('prints the command when there is no sudo', async () => {
    const { code, stderr, calls } = await runOn(debian(1000, ''), SETUP, 'lint')
    assert.deepEqual({ code, calls }, { code: 1, calls: '' })
    assert.match(stderr, /as root.*\n.*apt-get install clang-format\n$/)
  })

  it('only prints the packages on other distributions', async () => {
    const fedora = await runOn({ dnf: '', rpm: 'exit 1', sudo: '' }, SETUP, 'build', 'lint')
    assert.deepEqual([fedora.code, fedora.calls], [1, ''])
    assert.match(fedora.stderr, /sudo dnf install .*clang-tools-extra .*introspection-devel/)

    const arch = await runOn({ ...TOOLCHAIN, pacman: '[ "$1" != -T ] && echo ran' }, SETUP, 'lint')
    assert.deepEqual([arch.code, arch.stdout], [0, ''])
    assert.match(arch.stderr, /sudo pacman -S --needed clang\n$/)

    const other = await runOn(TOOLCHAIN, SETUP, 'lint')
    assert.match(other.stderr, /equivalents of these Debian packages.*\n +clang-format\n$/)
  })
})

describe('the check before an installation', () => {
  it('is silent on a machine that can build', async () => {
    const { code, stderr } = await runCommand('bash', [PREINSTALL], { cwd: projectRoot })
    assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
  })

  it('names missing headers and the command to run, and installs nothing', async () => {
    const machine = { ...debian(0, ''), 'pkg-config': 'case $2 in cairo | *"<"*) exit 1; esac' }
    const { code, stderr, calls } = await runOn(machine, PREINSTALL)
    assert.deepEqual({ code, calls }, { code: 1, calls: '' })
    assert.match(stderr, /lacks:\n {2}- the headers of cairo\nRun/)
    assert.match(stderr, /sudo apt install .*libcairo2-dev.*\n.*dnf .*cairo-devel.*\n.*pacman/)
  })

  it('says when GLib is too old, which no package would cure', async () => {
    const old = 'case $* in *">= 2.74") exit 1 ;; --modversion*) echo 2.72.4 ;; esac'
    const { code, stderr } = await runOn({ ...TOOLCHAIN, 'pkg-config': old }, PREINSTALL)
    assert.equal(code, 1)
    assert.match(stderr, /Its GLib is 2\.72\.4/)
  })

  it('names missing tools', async () => {
    const { stderr } = await runOn({ make: '' }, PREINSTALL)
    assert.match(stderr, /lacks:\n {2}- g\+\+\n {2}- python3\n {2}- pkg-config\n/)
  })
})
