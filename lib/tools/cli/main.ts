#!/usr/bin/env node
// The `node-gio` command. It loads only the subcommand asked for, so `doctor` runs without the addon.
import { createRequire } from 'node:module'
import { asError } from '../../support'

/** What each subcommand's module exports. */
interface Command {
  USAGE: string
  /** Throws for wrong usage. */
  parse(args: string[]): { help?: boolean }
  /** Takes what `parse` gave, and gives the exit status. */
  run(options: object): Promise<number> | number
}

const COMMANDS = new Map<string, [summary: string, load: () => Promise<Command>]>([
  ['types', ['Write TypeScript declarations for installed namespaces', () => import('./types.js')]],
  [
    'dbus-types',
    ['Write TypeScript declarations for D-Bus interfaces', () => import('./dbus-types.js')],
  ],
  ['doctor', ['Check that this machine has what node-gio needs', () => import('./doctor.js')]],
])

const USAGE = `Usage: node-gio <command> [options]

Commands:
${[...COMMANDS].map(([name, [summary]]) => `  ${name.padEnd(15)}${summary}`).join('\n')}

Options:
  -h, --help     Show this text; after a command, show that command's options
  -v, --version  Show the version of node-gio`

const load = createRequire(__filename)

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    console.error(USAGE)
    return 2
  }
  if (name === '--help' || name === '-h') {
    console.log(USAGE)
    return 0
  }
  if (name === '--version' || name === '-v') {
    console.log((load('../../package.json') as { version: string }).version)
    return 0
  }
  const [, loadCommand] = COMMANDS.get(name) ?? []
  if (!loadCommand) {
    const known = [...COMMANDS.keys()].join(', ')
    console.error(`node-gio: unknown command ${JSON.stringify(name)}; expected one of ${known}`)
    return 2
  }
  const command = await loadCommand()
  let options: { help?: boolean }
  try {
    options = command.parse(args)
  } catch (error) {
    const usage = name === 'doctor' ? '' : `\n\n${command.USAGE}`
    console.error(`node-gio: ${asError(error).message}${usage}`)
    return 2
  }
  if (!options.help) return command.run(options)
  console.log(command.USAGE)
  return 0
}

main(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status
  },
  (error: unknown) => {
    const { message } = asError(error)
    console.error(message.startsWith('node-gio') ? message : `node-gio: ${message}`)
    process.exitCode = 1
  },
)
