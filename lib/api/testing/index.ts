/** `node-gio/testing` */
import '../../bootstrap'
import { statSync } from 'node:fs'
import { mkdtemp, rm, rmdir, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { OptionReader, checkedArray } from '../../support'
import { busConfiguration } from './bus-configuration'
import { startDaemon } from './daemon'
import { surviveLossOf, useAsSessionBus } from './session-address'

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

function isFolder(path: unknown): path is string {
  return typeof path === 'string' && !!statSync(path, { throwIfNoEntry: false })?.isDirectory()
}

/** The daemon takes a socket's path only up to 99 bytes. */
function socketParent(): string {
  const folder = resolve(tmpdir())
  return Buffer.byteLength(folder) < 75 ? folder : '/tmp'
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
  const reader = new OptionReader('startTestBus', options, ['serviceDirectories', 'setEnvironment'])
  const setEnvironment = reader.get('setEnvironment', 'boolean') ?? true
  const services = checkedArray(
    reader.subject('serviceDirectories'),
    reader.raw('serviceDirectories') ?? [],
    'the path of a folder that exists',
    isFolder,
  ).map((path) => resolve(path))
  const folder = await mkdtemp(join(socketParent(), 'test-bus-'))
  const file = join(folder, 'bus.conf')
  const daemon = await writeFile(file, busConfiguration(join(folder, 'bus'), services))
    .then(() => startDaemon(folder))
    .catch(async (error: unknown) => {
      // Not recursively: that needs a descriptor, and the failure may be that there is none.
      await rm(file, { force: true })
      await rmdir(folder).catch(() => undefined)
      throw error
    })
  const environment = setEnvironment ? useAsSessionBus(daemon.address) : undefined

  async function stop(): Promise<void> {
    surviveLossOf(daemon.address)
    environment?.close()
    await daemon.stop()
  }
  let stopped: Promise<void> | undefined
  const close = (): Promise<void> => (stopped ??= stop())
  return { address: daemon.address, close, [Symbol.asyncDispose]: close }
}
