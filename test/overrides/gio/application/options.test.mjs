import assert from 'node:assert/strict'
import { Gio, GLib } from 'node-gio'
import { runProgram } from '../../../support/run-program.mjs'
import { application, assertEnded, newId, ready, stop, useBus } from './support.mjs'

const OPTIONS = `
  import { inspect } from 'node:util'
  const show = (value) => inspect(value, { breakLength: Infinity, compact: true })
  const { OptionArg } = GLib
  app.addMainOption('verbose', 'v', 0, OptionArg.NONE, 'Say more, 100%s', null)
  app.addMainOption('count', 'c'.charCodeAt(0), 0, OptionArg.INT, 'How many', 'N')
  app.addMainOptionEntries([
    { longName: 'name', arg: OptionArg.STRING, description: 'Café name', argDescription: 'NAME' },
    new GLib.OptionEntry({ longName: 'big', arg: OptionArg.INT64 }),
    { longName: 'ratio', arg: OptionArg.DOUBLE },
    { longName: 'out', arg: OptionArg.FILENAME },
    { longName: 'tag', shortName: 't', arg: OptionArg.STRING_ARRAY },
    { longName: GLib.OPTION_REMAINING, arg: OptionArg.FILENAME_ARRAY },
  ])
  gc()`
const ARGS = '-v -c -3 --name=é✓ --big=9007199254740993 --ratio=0.5 --out=ü -t a -t b x y'.split(
  ' ',
)
const VALUES =
  "{ verbose: true, count: -3, name: 'é✓', big: 9007199254740993n, ratio: 0.5, out: 'ü', " +
  "tag: [ 'a', 'b' ], '': [ 'x', 'y' ] }"

describe('main options', () => {
  const bus = useBus()
  const local = application(`${OPTIONS}
    app.on('handle-local-options', (options) => { log(show(app.readOptions(options))); return 4 })
    app.on('startup', () => log('startup'))`)

  it('have typed values, with text in UTF-8 whatever the locale', async () => {
    assertEnded(await runProgram(local, { args: ARGS, env: { LC_ALL: 'C' } }), [VALUES], 4)
  })

  it('may be zero or empty', async () => {
    const args = ['--count=0', '--name=', '--big=0', '--ratio=0']
    assertEnded(await runProgram(local, { args }), ["{ count: 0, name: '', big: 0n, ratio: 0 }"], 4)
  })

  it('are absent unless given', async () => {
    assertEnded(await runProgram(local), ['{}'], 4)
  })

  it("are listed by --help, under the script's name", async () => {
    const { code, stdout, stderr } = await runProgram(local, {
      args: ['--help'],
      env: { LC_ALL: 'C' },
    })
    assert.deepEqual([code, stderr], [0, ''])
    assert.match(stdout, /^Usage:\n {2}program-\d+\.mjs \[OPTION…\]/)
    assert.match(
      stdout,
      /-v, --verbose +Say more, 100%s\n.*-c, --count=N +How many\n.*--name=NAME +Café name/,
    )
  })

  it('end the program with a message and status 1 when unknown or malformed', async () => {
    for (const [argument, message] of [
      ['--nope', /Unknown option --nope/],
      ['--count=many', /Cannot parse integer value “many” for --count/],
    ]) {
      const { code, stdout, stderr } = await runProgram(local, { args: [argument] })
      assert.deepEqual([code, stdout], [1, ''])
      assert.match(stderr, message)
    }
  })

  it('reach the primary, with what handle-local-options changed, though each side calls end()', async () => {
    const source = application(
      `${OPTIONS}
      app.on('handle-local-options', async (options) => {
        await sleep(1)
        if ('ratio' in options.end().deepUnpack()) options.insertValue('ratio', GLib.Variant.pack('d', 2.5))
      })
      app.on('command-line', (commandLine) => {
        commandLine.getOptionsDict().end()
        if (commandLine.getIsRemote()) commandLine.printLiteral(show(app.readOptions(commandLine)) + '\\n')
      })`,
      { flags: ['HANDLES_COMMAND_LINE'], serve: true },
    )
    const primary = await ready(bus.start(source))
    assertEnded(await bus.run(source, { args: ARGS, env: { LC_ALL: 'C.UTF-8' } }), [
      VALUES.replace('0.5', '2.5'),
    ])
    await stop(primary)
  })

  it('can be cleared and filled again', () => {
    const options = GLib.VariantDict.new(
      GLib.Variant.pack('a{sv}', { old: GLib.Variant.pack('i', 1) }),
    )
    options.clear()
    options.insertValue('new', GLib.Variant.pack('i', 2))
    assert.deepEqual(options.end().recursiveUnpack(), { new: 2 })
  })

  it('are refused when GLib would crash on them or ignore them', () => {
    const app = new Gio.Application()
    const { NONE, INT, CALLBACK } = GLib.OptionArg
    app.addMainOption('verbose', 'v', 0, NONE, '')
    for (const [name, short, arg, message] of [
      ['verbose', null, INT, /--verbose has been added already/],
      ['version', 'v', NONE, /-v stands for --verbose already/],
      ['--all', null, NONE, /the long name must be .* without a leading "-"/],
      ['all', 'é', NONE, /--all: the short name must be one ASCII character/],
      ['all', '-', NONE, /--all: the short name must be one ASCII character/],
      ['all', null, CALLBACK, /--all: the type must be a GLib.OptionArg other than CALLBACK/],
      ['', null, INT, /remaining arguments must be STRING_ARRAY or FILENAME_ARRAY/],
    ]) {
      assert.throws(() => app.addMainOption(name, short, 0, arg, ''), message)
    }
    const { REVERSE, OPTIONAL_ARG } = GLib.OptionFlags
    assert.throws(() => app.addMainOption('n', null, REVERSE, INT, ''), /without REVERSE/)
    assert.throws(() => app.addMainOption('n', null, OPTIONAL_ARG, INT, ''), /for callbacks/)
    assert.throws(() => app.addMainOption('n', null, 0, INT), /description must be a string/)
    assert.throws(() => app.addMainOption.call({}, 'n', null, 0, INT, ''), /this must be a Gio/)
    assert.throws(() => app.addMainOptionEntries([{ longName: 'n', type: INT }]), /field "type"/)
    assert.throws(() => app.readOptions({}), /must be a GLib.VariantDict or/)
  })
})

describe('a handle-local-options handler', () => {
  const handled = (handler) =>
    runProgram(
      application(`app.on('handle-local-options', ${handler}).on('activate', () => log('on'))`),
    )

  it('may await before it gives the status', async () => {
    const handler = `async () => {
      await sleep(1)
      log((await Gio.File.newForPath('/').queryInfoAsync('standard::name', 0)).getName())
      return 3
    }`
    assertEnded(await handled(handler), ['/'], 3)
  })

  it('lets the application go on with -1', async () => {
    assertEnded(await handled('() => -1'), ['on'])
  })

  it('stops the application when it fails', async () => {
    for (const [handler, message] of [
      [`async () => { await sleep(1); throw new Error('no config') }`, /no config/],
      [`() => 'yes'`, /result must be an exit status or undefined; got 'yes'/],
    ]) {
      const { code, stdout, stderr } = await handled(handler)
      assert.deepEqual([code, stdout], [1, ''])
      assert.match(stderr, message)
    }
  })
})

describe('virtual_localCommandLine', () => {
  const bus = useBus()
  const flags = ['HANDLES_COMMAND_LINE']
  const PRINT = `app.on('command-line', async (commandLine) => {
    await turn()
    const args = commandLine.getArguments().slice(1)
    if (args.length > 0) commandLine.printLiteral('passed on ' + args + '\\n')
    return args.length
  })`
  const CONSUME = `
    const rest = argv.filter((each) => !each.startsWith('+'))
    if (rest.length < argv.length) log('consumed', argv.filter((each) => each.startsWith('+')).join())`
  const args = ['+1', 'é', '+2', 'b']
  const lines = ['consumed +1,+2', 'passed on é,b']

  for (const [way, method] of Object.entries({
    'by chaining up': `virtual_localCommandLine(argv) { ${CONSUME}; return super.virtual_localCommandLine(rest) }`,
    'by returning them': `virtual_localCommandLine(argv) { ${CONSUME}; return [false, rest, 0] }`,
    'after an await': `async virtual_localCommandLine(argv) { await sleep(1); ${CONSUME}; return super.virtual_localCommandLine(rest) }`,
  })) {
    it(`consumes some arguments and passes on the rest ${way}`, async () => {
      const options = { id: newId(), flags, methods: method }
      const source = application(PRINT, options)
      assertEnded(await bus.run(source, { args }), lines, 2)
      const primary = await ready(bus.start(application(PRINT, { ...options, serve: true })))
      assertEnded(await bus.run(source, { args }), lines, 2)
      await stop(primary)
    })
  }

  it('can handle the whole command line, and its status outlasts a hold', async () => {
    const methods = `virtual_localCommandLine(argv) { setTimeout(this.hold().close, 5); return [true, argv, 9] }`
    assertEnded(await bus.run(application(PRINT, { flags, methods }), { args }), [], 9)
  })

  it('ends the program with an error for a wrong result, or a second chaining up', async () => {
    for (const [body, message] of [
      ['return true', /the result must be \[handled: boolean, argv: string\[\], status: number\]/],
      ['super.virtual_localCommandLine(argv); super.virtual_localCommandLine(argv)', /only once/],
    ]) {
      const methods = `virtual_localCommandLine(argv) { ${body} }`
      const { code, stderr } = await bus.run(application(PRINT, { flags, methods }))
      assert.equal(code, 1)
      assert.match(stderr, message)
    }
  })
})
