/** The arguments that an application is run with. */
import { readFileSync } from 'node:fs'
import { GLib, Gio } from '#namespaces'
import { problemOfId } from '../application/application-id'
import { checkedTexts } from '../application/given-values'

const ID_OPTION = '--gapplication-app-id'

/** Node turns bytes that are not UTF-8 into U+FFFD, and a file so named could not be opened. */
function withOriginalBytes(args: string[]): string[] {
  if (!args.some((each) => each.includes('\uFFFD'))) return args
  const originals = (readFileSync('/proc/self/cmdline', 'latin1').match(/[^\0]*\0/g) ?? []).map(
    (each) => Buffer.from(each, 'latin1'),
  )
  return args.map((each, index) => {
    const bytes = originals.at(index - args.length)
    if (bytes?.toString() !== `${each}\0`) return each
    return GLib.Variant.pack('aay', [bytes]).getBytestringArray()[0] ?? each
  })
}

/** The script and its arguments. Where there is no script, Node itself takes its place. */
export function processArguments(): string[] {
  const isEvaluated = process.execArgv.some((each) =>
    /^(-[ep]|-pe|--(eval|print)(=.*)?)$/s.test(each),
  )
  return withOriginalBytes(process.argv.slice(isEvaluated || process.argv.length < 2 ? 0 : 1))
}

export function checkedArguments(method: string, argv: unknown): string[] {
  return checkedTexts(`Gio.Application.${method}: argument "argv"`, argv ?? [])
}

/** GLib would ignore a bad id among the arguments, and join the wrong instance. */
export function problemOfArguments(app: Gio.Application, argv: string[]): string | undefined {
  if (!(app.getFlags() & Gio.ApplicationFlags.CAN_OVERRIDE_APP_ID)) return undefined
  const options = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv
  const id = options
    .map((each, index) => (each === ID_OPTION ? `${each}=${options[index + 1] ?? ''}` : each))
    .findLast((each) => each.startsWith(`${ID_OPTION}=`))
    ?.slice(ID_OPTION.length + 1)
  const problem = id === undefined ? undefined : problemOfId(id)
  return problem && `${ID_OPTION}: ${problem}`
}
