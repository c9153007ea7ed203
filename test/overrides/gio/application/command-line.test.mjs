import assert from 'node:assert/strict'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Gio } from 'node-gio'
import { temporaryProject } from '../../../support/run-program.mjs'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'
import { application, assertEnded, newId, ready, stop, useBus } from './support.mjs'

const flags = ['HANDLES_COMMAND_LINE', 'SEND_ENVIRONMENT']

/** The first argument chooses the handler. */
const COMMANDS = `
  import { buffer, text } from 'node:stream/consumers'
  const kept = []
  const arrived = []
  const commands = {
    async describe(line, ...args) {
      await turn()
      const data = line.getPlatformData()?.deepUnpack()
      line.printLiteral(JSON.stringify({
        args, remote: line.getIsRemote(), cwd: line.getCwd(), colour: line.getenv('COLOUR'),
        listed: line.getEnviron().includes('COLOUR=blé'), file: line.createFileForArg('sub/f').getPath(),
        extra: data?.extra?.deepUnpack(), stdin: await text(line.getStdin()),
      }))
    },
    print(line) {
      line.printLiteral('%s %n 100% é✓\\n')
      line.printerrLiteral('%s%d err\\n')
      kept.push(line)
      return 3
    },
    async keep(line) { kept.push(line); await sleep(1); return 4 },
    async set(line) { await turn(); line.setExitStatus(5) },
    async wait(line) { line.printLiteral('waiting\\n'); await cue(); line.printLiteral('over\\n'); return 6 },
    async never(line) { line.printLiteral('waiting\\n'); await forever },
    async doneAtOnce(line) { line.setExitStatus(7); line.done(); line.done(); await forever },
    async doneLater(line) { await turn(); line.setExitStatus(7); line.done(); await forever },
    doneAndReturn(line) { line.setExitStatus(7); line.done(); return 8 },
    async linger(line) {
      await turn()
      line.done()
      line.printLiteral('too late\\n')
      await cue()
      log(line.getArguments().at(-1), line.getCwd(), await text(line.getStdin()))
    },
    async reject() { await turn(); throw new Error('no such %s note') },
    throw() { throw 'plain text' },
    async wrong() { return 'fine' },
    async fraction() { return 1.5 },
    async peek(line) { kept.push(line); line.printLiteral(String(await line.getStdin().readBytesAsync(2))) },
    async cat(line, name) { line.printLiteral(String((await line.createFileForArg(name).loadContentsAsync())[0])) },
    flood(line) { for (let n = 0; n < 64; n++) line.printLiteral('x'.repeat(16384)) },
    async gather(line, n) {
      await new Promise((resolve) => {
        if (arrived.push(resolve) === 50) for (const each of arrived.reverse()) each()
      })
      line.printLiteral('out ' + n + '\\n')
      await turn()
      line.printerrLiteral('err ' + n + '\\n')
      return Number(n)
    },
    async quit(line) { await turn(); app.quit(); line.printLiteral('bye\\n'); return 9 },
    async quitFirst(line) { app.quit(); await sleep(50); line.printLiteral('bye\\n'); return 9 },
  }
  function handle(line) {
    const [, name, ...args] = line.getArguments()
    return commands[name]?.(line, ...args)
  }`
const SIGNAL = `${COMMANDS}\napp.on('command-line', handle)`

/** For what only the primary decides: GJS is independent, and starts four times as fast. */
const gjsCaller = (id) => `
  const app = new Gio.Application({ application_id: '${id}', flags: Gio.ApplicationFlags.HANDLES_COMMAND_LINE })
  imports.system.exit(app.run(['gjs', ...ARGV]))`

describe('a remote command line', () => {
  const bus = useBus()
  const id = newId()
  const caller = application('', { id, flags })
  const call = (args, options) => bus.run(caller, { args, ...options })
  const gjsCall = (args, options) => bus.gjs(gjsCaller(id), args, { input: '', ...options }).exited
  let primary

  /** Runs a shell command in which "$@" is the caller. */
  function shell(command, options) {
    const file = join(temporaryProject(), 'caller.mjs')
    writeFileSync(file, caller)
    return bus.command('bash', ['-c', command, 'bash', process.execPath, file], options)
  }

  before(async () => {
    primary = await ready(bus.start(application(SIGNAL, { id, flags, serve: true })))
  })
  after(() => stop(primary))

  it("has the caller's arguments, directory, environment, platform data and stdin", async () => {
    const methods = `virtual_addPlatformData(builder) {
      super.virtual_addPlatformData(builder)
      builder.addValue(GLib.Variant.newDictEntry(GLib.Variant.pack('s', 'extra'), GLib.Variant.pack('v', GLib.Variant.pack('i', 42))))
    }`
    const cwd = temporaryFolder()
    const args = ['a b', '', '--é']
    const { stdout, stderr } = await bus.run(application('', { id, flags, methods }), {
      args: ['describe', ...args],
      cwd,
      env: { COLOUR: 'blé' },
      input: 'piped ✓',
    })
    assert.equal(stderr, '')
    assert.deepEqual(JSON.parse(stdout), {
      args,
      remote: true,
      cwd,
      colour: 'blé',
      listed: true,
      file: `${cwd}/sub/f`,
      extra: 42,
      stdin: 'piped ✓',
    })
  })

  it('opens a file whose name is not UTF-8', async () => {
    const command = `name=$'caf\\xe9'; echo found > "$name"; "$@" cat "$name"`
    assertEnded(await shell(command, { cwd: temporaryFolder() }), ['found'])
  })

  it("prints text as it is to the caller's stdout and stderr, in any locale", async () => {
    const expected = { code: 3, signal: null, stdout: '%s %n 100% é✓\n', stderr: '%s%d err\n' }
    assert.deepEqual(await call(['print'], { env: { LC_ALL: 'C' } }), expected)
    assert.deepEqual(await gjsCall(['print'], { env: { LC_ALL: 'C.UTF-8' } }), expected)
  })

  it('loses no output in a pipe that Node has made non-blocking', async () => {
    const source = application(`process.stdout.write('')`, { id, flags })
    const file = join(temporaryProject(), 'caller.mjs')
    writeFileSync(file, source)
    const command = '"$@" flood | dd bs=64 status=none | wc -c'
    assertEnded(await bus.command('sh', ['-c', command, 'sh', process.execPath, file]), [
      64 * 16384,
    ])
  })

  it('makes the caller wait for an async handler, while others are served', async () => {
    const waiting = bus.start(caller, { args: ['wait'] })
    assert.equal(await waiting.nextLine(), 'waiting')
    assertEnded(await gjsCall(['set']), [], 5)
    assert.equal(waiting.exitCode, null)
    primary.stdin.write('\n')
    assertEnded(await waiting.exited, ['waiting', 'over'], 6)
  })

  it('lets the caller exit though the handler kept the object', async () => {
    assertEnded(await gjsCall(['keep']), [], 4)
  })

  for (const name of ['doneAtOnce', 'doneLater', 'doneAndReturn']) {
    it(`lets the caller exit on done(): ${name}`, async () => {
      assertEnded(await gjsCall([name]), [], 7)
    })
  }

  it('can still be read after the caller has gone', async () => {
    const cwd = temporaryFolder()
    assertEnded(await gjsCall(['linger', 'last'], { cwd, input: 'piped' }), [])
    primary.stdin.write('\n')
    assert.equal(await primary.nextLine(), `last ${cwd} piped`)
  })

  it("closes the caller's stdin, so that a pipeline ends", async () => {
    assertEnded(await shell('yes 2> /dev/null | "$@" peek'), ['y'])
    assertEnded(await shell('yes 2> /dev/null | "$@" keep'), [], 4)
  })

  for (const [name, message] of Object.entries({
    reject: 'no such %s note',
    throw: 'plain text',
    wrong: "A command-line handler's result must be an exit status or undefined; got 'fine'",
    fraction: "A command-line handler's result must be a 32-bit integer; got 1.5",
  })) {
    it(`gives the caller a message and status 1 when its handler fails: ${name}`, async () => {
      assert.deepEqual(await gjsCall([name]), {
        code: 1,
        signal: null,
        stdout: '',
        stderr: `${message}\n`,
      })
      assert.equal(primary.exitCode, null)
    })
  }

  it('can be interrupted in a caller that has a signal handler, and the primary lives on', async () => {
    const source = application(`process.on('SIGINT', () => app.quit())`, { id, flags })
    const waiting = bus.start(source, { args: ['wait'] })
    assert.equal(await waiting.nextLine(), 'waiting')
    waiting.kill('SIGINT')
    assert.deepEqual(await once(waiting, 'exit'), [null, 'SIGINT'])
    primary.stdin.write('\n')
    assertEnded(await gjsCall(['keep']), [], 4)
  })

  it("leaves the caller's signal handlers working afterwards", async () => {
    const source = application(`const interrupted = once(process, 'SIGINT')`, { id, flags })
    const rest = `
      const alive = setInterval(() => {}, 1000)
      process.kill(process.pid, 'SIGINT')
      log((await interrupted)[0])
      clearInterval(alive)`
    assertEnded(await bus.run(source + rest, { args: ['keep'] }), ['SIGINT'], 4)
  })

  it('gives each of fifty callers at once its own output and status', async () => {
    const numbers = Array.from({ length: 50 }, (_, index) => index + 1)
    const start = (n) => (n % 10 === 0 ? call(['gather', `${n}`]) : gjsCall(['gather', `${n}`]))
    assert.deepEqual(
      await Promise.all(numbers.map(start)),
      numbers.map((n) => ({ code: n, signal: null, stdout: `out ${n}\n`, stderr: `err ${n}\n` })),
    )
  })
})

describe('the primary of a command line', () => {
  const bus = useBus()

  async function serve(body = SIGNAL, { methods, after = '' } = {}) {
    const id = newId()
    const primary = await ready(
      bus.start(application(body, { id, flags, methods, serve: true }) + after),
    )
    return [primary, (...args) => bus.gjs(gjsCaller(id), args)]
  }

  it('may answer in an async virtual_commandLine', async () => {
    const [primary, call] = await serve(COMMANDS, {
      methods: 'virtual_commandLine(line) { return handle(line) }',
    })
    assertEnded(await call('keep').exited, [], 4)
    await stop(primary)
  })

  it('answers the caller that makes it quit, though it exits at once', async () => {
    const [primary, call] = await serve(SIGNAL, { after: '\nprocess.exit()' })
    assertEnded(await call('quit').exited, ['bye'], 9)
    assertEnded(await primary.exited, ['ready'])
  })

  it('answers a caller whose handler settles after the application has ended', async () => {
    const [primary, call] = await serve()
    assertEnded(await call('quitFirst').exited, ['bye'], 9)
    assertEnded(await primary.exited, ['ready'])
  })

  it('tells waiting callers when it exits', async () => {
    const [primary, call] = await serve()
    const waiting = call('never')
    await waiting.nextLine()
    await stop(primary)
    const { code, stderr } = await waiting.exited
    assert.deepEqual(
      [code, stderr],
      [1, 'The application exited before it finished this command\n'],
    )
  })

  it('logs a failure that comes after done()', async () => {
    const [primary, call] = await serve(`app.on('command-line', async (line) => {
      line.done()
      if (line.getIsRemote()) throw new Error('late')
    })`)
    assertEnded(await call().exited, [])
    primary.kill('SIGTERM')
    const { code, stderr } = await primary.exited
    assert.equal(code, 0)
    assert.match(stderr, /failed after its caller was answered: Error: late\n +at /)
  })

  it('keeps no descriptor or object of callers that have gone', async () => {
    const [primary, call] = await serve(`
      import { readdirSync } from 'node:fs'
      const lines = []
      app.on('command-line', async (line) => {
        if (!line.getIsRemote()) return
        await turn()
        const open = readdirSync('/proc/self/fd').length
        for (let n = 0; n < 20 && lines.some((each) => each.deref()); n++) { await turn(); gc() }
        line.printLiteral(open + ' ' + lines.filter((each) => each.deref()).length)
        lines.push(new WeakRef(line))
      })`)
    const { stdout } = await call().exited
    assert.match(stdout, /^\d+ 0$/)
    for (let n = 0; n < 2; n++) assert.equal((await call().exited).stdout, stdout)
    await stop(primary)
  })

  it('may be GJS', async () => {
    const id = newId()
    const primary = bus.gjs(`
      const app = new Gio.Application({ application_id: '${id}', flags: Gio.ApplicationFlags.HANDLES_COMMAND_LINE })
      app.connect('command-line', (_, line) => {
        if (!line.get_is_remote()) { app.hold(); print('ready'); return 0 }
        print(line.get_arguments().slice(1).join())
        // GJS answers when it collects the object.
        GLib.idle_add(0, () => { imports.system.gc(); return true })
        return 12
      })
      app.run([])`)
    await ready(primary)
    assertEnded(await bus.run(application('', { id, flags }), { args: ['a', 'b'] }), [], 12)
    assert.equal(await primary.nextLine(), 'a,b')
    primary.kill()
    await primary.exited
  })
})

describe('the local command line', () => {
  const bus = useBus()
  const run = (args, options, more = '') =>
    bus.run(application(`${SIGNAL}\n${more}`, { flags }), { args, ...options })

  it("is this process's own", async () => {
    const cwd = temporaryFolder()
    const { stdout } = await run(['describe', 'é'], { cwd, env: { COLOUR: 'blé' }, input: 'piped' })
    assert.deepEqual(JSON.parse(stdout), {
      args: ['é'],
      remote: false,
      cwd,
      colour: 'blé',
      listed: true,
      file: `${cwd}/sub/f`,
      stdin: 'piped',
    })
  })

  it('gives runAsync the status of an async handler', async () => {
    assertEnded(await run(['keep']), [], 4)
    assertEnded(await run(['set']), [], 5)
    assertEnded(await run(['quit']), ['bye'], 9)
  })

  it('gives runAsync the status of a plain handler, though the loop ran since', async () => {
    const result = await run(
      ['print'],
      { env: { LC_ALL: 'C' } },
      `app.on('startup', () => sleep(20))`,
    )
    assert.deepEqual(result, {
      code: 3,
      signal: null,
      stdout: '%s %n 100% é✓\n',
      stderr: '%s%d err\n',
    })
  })

  it('gives a message and status 1 when its handler rejects, and the stack on request', async () => {
    assert.deepEqual(await run(['reject']), {
      code: 1,
      signal: null,
      stdout: '',
      stderr: 'no such %s note\n',
    })
    const { stderr } = await run(['reject'], { env: { NODE_DEBUG: 'node-gio' } })
    assert.match(stderr, /Error: no such %s note\n +at /)
  })

  it('refuses to print what is no text', () => {
    const line = new Gio.ApplicationCommandLine()
    assert.throws(() => line.printLiteral(5), /printLiteral: argument "message" must be a string/)
    assert.throws(() => line.printerrLiteral('a\0b'), /without NUL/)
    assert.throws(() => line.done.call({}), /done: this must be a Gio.ApplicationCommandLine/)
  })
})
