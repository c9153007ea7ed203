import { nativeExports } from './load-addon'

/** See native/gio/file-monitor.cc. */
interface FileMonitorFunctions {
  /** Spreads a burst of events over turns, for the handlers that are connected afterwards. */
  sliceFileEvents: (monitor: unknown) => void
}

export const { sliceFileEvents } = nativeExports as FileMonitorFunctions
