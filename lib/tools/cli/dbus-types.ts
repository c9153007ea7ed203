/** `node-gio dbus-types`: typed D-Bus interfaces from XML files or a live object. */
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { parseArgs } from 'node:util'
import { connectBus, sessionBus, systemBus } from '../../api/dbus'
import { type InterfaceDescription, isStandard } from '../../api/dbus/description'
import { introspectionXml } from '../../api/dbus/introspect'
import { interfaceModule } from '../generator/dbus-module'
import { decodeXml } from '../../api/dbus/xml/decode'
import { formatInterface } from '../../api/dbus/xml/format'
import { parseIntrospection } from '../../api/dbus/xml/parse'
import { BUS_NAME, OBJECT_PATH, checkName } from '../../overrides/gio/dbus/name-rules'
import { asError } from '../../support'

export const USAGE = `Usage: node-gio dbus-types <file.xml ...> [options]
       node-gio dbus-types --dest <name> --path <path> [options]

Writes a TypeScript module with a typed interface, for createProxy and exportObject, for each
D-Bus interface in the files ("-" is standard input) or on a live object.

Options:
  -o, --out <file>        Write there, and not to standard output
  -i, --interface <name>  Only this interface; may be repeated
  -d, --dest <name>       The bus name of a live object
  -p, --path <path>       Its object path
      --session           It is on the session bus (the default)
      --system            It is on the system bus
      --address <address> It is on the bus at this address
  -h, --help              Show this text

Example: node-gio dbus-types org.example.Counter.xml --out src/counter.ts`

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  interface: { type: 'string', short: 'i', multiple: true },
  dest: { type: 'string', short: 'd' },
  path: { type: 'string', short: 'p' },
  session: { type: 'boolean' },
  system: { type: 'boolean' },
  address: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

interface Request {
  files: string[]
  out?: string
  interface?: string[]
  dest?: string
  path?: string
  system?: boolean
  address?: string
  help?: boolean
}

export function parse(args: string[]): Request {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const request = { ...values, files: positionals }
  if (values.help) return request
  if (values.out === '') throw new Error('--out needs the name of a file')
  if (values.out?.endsWith('.xml') || /\.d\.[cm]?ts$/.test(values.out ?? ''))
    throw new Error(`--out must name a TypeScript source file, such as bus.ts; got ${values.out}`)
  const buses = [values.session, values.system, values.address].filter((bus) => bus !== undefined)
  if (buses.length > 1) throw new Error('give only one of --session, --system and --address')
  const isLive = buses.length > 0 || values.dest !== undefined || values.path !== undefined
  if (isLive === positionals.length > 0)
    throw new Error('give either XML files, or --dest and --path')
  if (isLive) {
    checkName(BUS_NAME, values.dest, '--dest')
    checkName(OBJECT_PATH, values.path, '--path')
  }
  return request
}

type Document = [source: string, xml: string]

function failure(what: string, cause: unknown): Error {
  return new Error(`${what}: ${asError(cause).message}`, { cause })
}

async function readDocument(file: string): Promise<Document> {
  const source = file === '-' ? 'stdin' : file
  const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file)).catch((cause) => {
    throw failure(`cannot read ${source}`, cause)
  })
  return [source, decodeXml(bytes, source)]
}

async function readLive({ dest = '', path = '', system, address }: Request): Promise<Document> {
  const bus = await (address !== undefined
    ? connectBus(address)
    : system
      ? systemBus()
      : sessionBus())
  const source = `${path} of ${dest}`
  try {
    return [source, await introspectionXml({ bus, busName: dest, objectPath: path }, {})]
  } catch (cause) {
    throw failure(`cannot introspect ${source}`, cause)
  }
}

function interfacesIn(documents: Document[], children: boolean): InterfaceDescription[] {
  const found = new Map<string, [source: string, description: InterfaceDescription]>()
  for (const [source, xml] of documents) {
    const { interfaces } = parseIntrospection(xml, source, { children })
    if (interfaces.size === 0) throw new Error(`${source} has no interface`)
    for (const [name, description] of interfaces) {
      const [earlierSource, earlier] = found.get(name) ?? []
      if (!earlier) found.set(name, [source, description])
      else if (!isStandard(earlier) && formatInterface(earlier) !== formatInterface(description))
        throw new Error(`${earlierSource} and ${source} declare ${name} differently`)
    }
  }
  return [...found.values()].map(([, description]) => description)
}

/** The standard interfaces are left out unless they are asked for, or are all there is. */
function select(all: InterfaceDescription[], wanted: string[] | undefined): InterfaceDescription[] {
  if (!wanted) return all.every(isStandard) ? all : all.filter((each) => !isStandard(each))
  const names = all.map(({ name }) => name)
  const missing = wanted.find((name) => !names.includes(name))
  if (missing !== undefined)
    throw new Error(`there is no interface ${missing}; there are ${names.join(', ')}`)
  return all.filter(({ name }) => wanted.includes(name))
}

async function write(text: string, file: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true })
    await writeFile(file, text)
  } catch (cause) {
    throw failure(`cannot write ${file}`, cause)
  }
}

export async function run(request: Request): Promise<number> {
  const { files, out } = request
  const documents = await Promise.all(
    files.length > 0 ? files.map(readDocument) : [readLive(request)],
  )
  const interfaces = select(interfacesIn(documents, files.length > 0), request.interface)
  const text = interfaceModule(interfaces)
  if (out === undefined) console.log(text.trimEnd())
  else {
    await write(text, out)
    console.log(`Declared ${interfaces.map(({ name }) => name).join(', ')} in ${out}`)
  }
  return 0
}
