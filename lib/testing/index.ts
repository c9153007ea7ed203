/** `node-gio/testing` */
import '../index'
import { statSync } from 'node:fs'
import { mkdtemp, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { wrongType } from '../errors/misuse'
import { busConfiguration } from './bus-configuration'
import { startDaemon } from './daemon'
import { useAsSessionBus } from './session-address'

/** Options of {@link startTestBus}. */
export interface TestBusOptions {
  /** Folders of `.service` files, whose programs the bus starts on demand. */
  serviceDirectories?: readonly string[]
  /** Whether `DBUS_SESSION_BUS_ADDRESS` names this bus until it closes. The default is true. */
  setEnvironment?: boolean
}

/** A private session bus. */
export interface TestBus extends AsyncDisposable {
  /** Its D-Bus address. */
  readonly address: string
  /** Ends the daemon and the services that it started. */
  close(): Promise<void>
}

function checkedFolders(folders: unknown): string[] {
  const subject = 'startTestBus: option "serviceDirectories"'
  if (!Array.isArray(folders)) throw wrongType(subject, 'an array of folders', folders)
  return folders.map((path: unknown, index) => {
    if (typeof path === 'string' && statSync(path, { throwIfNoEntry: false })?.isDirectory())
      return resolve(path)
    throw wrongType(`${subject}[${String(index)}]`, 'the path of a folder that exists', path)
  })
}

/**
 * Starts a real dbus-daemon, and makes it the session bus of this process and its children. It does
 * not keep the process running, and ends with it.
 *
 * @example
 * await using testBus = await startTestBus()
 * const bus = await sessionBus()
 */
export async function startTestBus(options: TestBusOptions = {}): Promise<TestBus> {
  const { serviceDirectories = [], setEnvironment = true } = options
  const services = checkedFolders(serviceDirectories)
  const folder = await mkdtemp(join(resolve(tmpdir()), 'test-bus-'))
  await writeFile(join(folder, 'bus.conf'), busConfiguration(join(folder, 'bus'), services))
  const daemon = await startDaemon(folder)
  const environment = setEnvironment ? useAsSessionBus(daemon.address) : undefined

  async function stop(): Promise<void> {
    environment?.close()
    await daemon.stop()
  }
  let stopped: Promise<void> | undefined
  const close = (): Promise<void> => (stopped ??= stop())
  return { address: daemon.address, close, [Symbol.asyncDispose]: close }
}
