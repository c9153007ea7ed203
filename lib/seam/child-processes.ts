import { nativeExports } from './load-addon'

/** See native/workarounds/child-processes.cc. */
interface ChildProcesses {
  inheritStandardStreams: () => void
  makeBlocking: (fd: number) => void
  /** Call it once, while Node listens to SIGCHLD. If it gives true, Node must go on listening. */
  shareChildSignal: () => boolean
}

export const { inheritStandardStreams, makeBlocking, shareChildSignal } =
  nativeExports as ChildProcesses
