import { nativeExports } from './load-addon'

/** See native/workarounds/descriptor-reserve.cc. */
interface Descriptors {
  /** Whether the process could open that many more files at this moment. */
  hasFreeDescriptors: (count: number) => boolean
  /** Throws Gio's `TOO_MANY_OPEN_FILES` unless it could. */
  requireDescriptors: (label: string, count: number) => void
}

export const { hasFreeDescriptors, requireDescriptors } = nativeExports as Descriptors
