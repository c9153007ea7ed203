// What a file in rows/ exports.

/** What a row gets for setting up its work. */
export interface Context {
  /** An empty folder, removed after the row. */
  folder: string
  /** Applies --scale to an amount of work. */
  scaled(amount: number): number
  /** Runs after the row, whether it failed or not. */
  defer(release: () => unknown): void
}

/** Seconds for one operation: by the clock, and of CPU on all threads where that is known. */
export interface Sample {
  wall: number
  cpu?: number
}

/** Does the work once, in a fresh process. Throws if the result is wrong. */
export type Trial = () => Promise<Sample>

/** A limit on the median of the row's first contender: a ratio to another's, or seconds. */
export type Target = { against: string; atMost: number } | { seconds: number }

interface Named {
  /** What the command line selects the row by. */
  name: string
  title: string
}

/** Work that contenders do in turn. */
export interface TimedRow extends Named {
  section: 'speed' | 'growth'
  targets: Target[]
  /** In place of the default, for a slow or a noisy row. */
  runs?: number
  /** The trials by contender. The targets apply to the first. */
  prepare(context: Context): Record<string, Trial> | Promise<Record<string, Trial>>
}

/** A figure and the most that it may be. */
export interface Reading {
  what: string
  value: number
  unit: string
  atMost: number
}

/** Work that is done once, to see what it leaves behind. */
export interface MemoryRow extends Named {
  section: 'memory'
  read(context: Context): Promise<Reading[]>
}

export type Row = TimedRow | MemoryRow
