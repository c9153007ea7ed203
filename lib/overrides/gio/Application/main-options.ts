/** Main options: declaring them, and reading their values. */
import { GLib, Gio } from '#namespaces'
import { addMembers, memberFunction } from '../../../runtime'
import { addon } from '../../../seam'
import { fieldsOf, outOfRange, wrongType } from '../../../support'
import { checkedApplication, checkedText } from '../application/given-values'

const addMainOption = memberFunction('Gio.Application', 'add_main_option')

const FIELDS = ['longName', 'shortName', 'flags', 'arg', 'description', 'argDescription'] as const

interface Option {
  shortName: number
  /** The variant type in which GLib packs the value. */
  type: string
}

const declared = new WeakMap<object, Map<string, Option>>()

function packedType(subject: string, arg: unknown): string {
  const { NONE, STRING, INT, FILENAME, STRING_ARRAY, FILENAME_ARRAY, DOUBLE, INT64 } =
    GLib.OptionArg
  const type = new Map<unknown, string>([
    [NONE, 'b'],
    [STRING, 's'],
    [INT, 'i'],
    [FILENAME, 'ay'],
    [STRING_ARRAY, 'as'],
    [FILENAME_ARRAY, 'aay'],
    [DOUBLE, 'd'],
    [INT64, 'x'],
  ]).get(arg)
  if (type === undefined) throw wrongType(subject, 'a GLib.OptionArg other than CALLBACK', arg)
  return type
}

function characterCode(subject: string, name: unknown): number {
  if (name === null || name === undefined || name === '' || name === 0) return 0
  const isCode = typeof name === 'number' && (name & 0x7f) === name
  const character = isCode ? String.fromCharCode(name) : name
  if (typeof character === 'string' && /^(?!-)[!-~]$/.test(character))
    return character.charCodeAt(0)
  throw wrongType(subject, 'one ASCII character other than "-", or null', name)
}

function checkedFlags(subject: string, flags: unknown, type: string): number {
  const { REVERSE, NO_ARG, FILENAME, OPTIONAL_ARG } = GLib.OptionFlags
  if (typeof flags !== 'number' || (flags & 0xff) !== flags)
    throw wrongType(subject, 'a combination of GLib.OptionFlags', flags)
  if (flags & (NO_ARG | FILENAME | OPTIONAL_ARG))
    throw outOfRange(
      subject,
      'without NO_ARG, FILENAME and OPTIONAL_ARG, which are for callbacks',
      flags,
    )
  if (flags & REVERSE && type !== 'b')
    throw outOfRange(subject, 'without REVERSE, since the option has a value', flags)
  return flags
}

function addOption(
  app: Gio.Application,
  [name, short, given, arg, text, placeholder]: unknown[],
): void {
  const label = 'Gio.Application.addMainOption'
  const longName = checkedText(`${label}: the long name`, name)
  if (/^-|[=\s]/.test(longName))
    throw wrongType(`${label}: the long name`, 'a name without a leading "-", "=" or spaces', name)
  const subject = `${label}: --${longName}`
  const shortName = characterCode(`${subject}: the short name`, short)
  const type = packedType(`${subject}: the type`, arg)
  const flags = checkedFlags(`${subject}: the flags`, given, type)
  const description = checkedText(`${subject}: the description`, text)
  const valueName = checkedText(`${subject}: the description of the value`, placeholder ?? '')
  if (longName === GLib.OPTION_REMAINING && type !== 'as' && type !== 'aay') {
    const expected = 'STRING_ARRAY or FILENAME_ARRAY'
    throw outOfRange(`${label}: the type of the remaining arguments`, expected, arg)
  }
  const options = declared.get(app) ?? new Map<string, Option>()
  // Refuse a duplicate: GLib would free the first option's value, and still write to it.
  if (options.has(longName)) throw new TypeError(`${subject} has been added already`)
  const [rival] = [...options].find(([, other]) => shortName && other.shortName === shortName) ?? []
  if (rival !== undefined)
    throw new TypeError(
      `${subject}: -${String.fromCharCode(shortName)} stands for --${rival} already`,
    )
  const entry = [longName, shortName, flags, arg as number, description] as const
  if (['i', 'x', 'd'].includes(type)) addon.addNumberOption(app, ...entry, valueName)
  else addMainOption.call(app, ...entry, valueName || null)
  declared.set(app, options.set(longName, { shortName, type }))
}

function plainValue(value: GLib.Variant, type: string): unknown {
  if (type === 'aay') return value.getBytestringArray()
  if (type === 'ay') return GLib.Variant.newArray(null, [value]).getBytestringArray()[0]
  return value.deepUnpack()
}

addMembers<Gio.Application>('Gio.Application', {
  addMainOption(...args: unknown[]): void {
    addOption(checkedApplication('addMainOption', this), args)
  },
  // Replaces GLib's function, which keeps pointers to the entries' strings.
  addMainOptionEntries(entries: unknown): void {
    const subject = 'Gio.Application.addMainOptionEntries: argument "entries"'
    const app = checkedApplication('addMainOptionEntries', this)
    if (!Array.isArray(entries)) throw wrongType(subject, 'an array', entries)
    for (const [index, entry] of Array.from<unknown>(entries).entries()) {
      const { longName, shortName, flags, arg, description, argDescription } =
        entry instanceof GLib.OptionEntry ? entry : fieldsOf(entry, FIELDS, `${subject}[${index}]`)
      const type = arg ?? GLib.OptionArg.NONE
      addOption(app, [longName, shortName, flags ?? 0, type, description ?? '', argDescription])
    }
  },
  readOptions(source: unknown): Record<string, unknown> {
    const dict = source instanceof Gio.ApplicationCommandLine ? source.getOptionsDict() : source
    if (!(dict instanceof GLib.VariantDict)) {
      const expected = 'a GLib.VariantDict or a Gio.ApplicationCommandLine'
      throw wrongType('Gio.Application.readOptions: the argument', expected, source)
    }
    return Object.fromEntries(
      [...(declared.get(this) ?? [])].flatMap(([name, { type }]) => {
        const value = dict.lookupValue(name, null)
        // Any program on the bus can send options, of any type.
        return value?.getTypeString() === type ? [[name, plainValue(value, type)]] : []
      }),
    )
  },
})
