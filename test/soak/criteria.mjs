// What a soak must show. A run is cut into thirds, of which the first is the warm-up.

export const SECONDS_TO_END = 30
const MOST_LATE_MS = 100
/** How far the median of the last third may lie above that of the second. */
const MOST_GROWTH = { rss: 8, descriptors: 8 }

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
const rounded = (number) => Number(number?.toFixed(1))

const thirdsOf = (samples) =>
  [0, 1, 2].map((n) => samples.slice((n * samples.length) / 3, ((n + 1) * samples.length) / 3))

function level(samples, key, unit) {
  const [, before, after] = thirdsOf(samples).map((third) => median(third.map((each) => each[key])))
  const peak = samples.reduce((most, each) => Math.max(most, each[key]), 0)
  return [
    after - before <= MOST_GROWTH[key],
    `median ${rounded(before)}${unit} in the second third and ${rounded(after)} in the last ` +
      `(at most ${MOST_GROWTH[key]} more); peak ${rounded(peak)}`,
  ]
}

/** Each gives whether it holds, and its figures. */
const CRITERIA = {
  'old or new, never else; every byte once': ({ failures }) => [
    failures.length === 0,
    [`${failures.length} failures`, ...failures.slice(0, 5)].join('\n'),
  ],

  'every kind of work and fault happened in each third'({ samples }) {
    const totals = thirdsOf(samples).map((third) => third.at(-1)?.counts ?? {})
    const rows = Object.keys(totals[2]).map((name) => {
      const counts = totals.map((total, n) => (total[name] ?? 0) - (totals[n - 1]?.[name] ?? 0))
      return { name, counts, moved: counts.every((count) => count > 0) }
    })
    const lineOf = ({ name, counts, moved }) =>
      `${counts.map((count) => String(count).padStart(9)).join('')}  ${name}${moved ? '' : ' (!)'}`
    return [rows.length > 0 && rows.every(({ moved }) => moved), rows.map(lineOf).join('\n')]
  },

  'RSS is level': ({ samples }) => level(samples, 'rss', ' MiB'),

  'descriptors are level': ({ samples }) => level(samples, 'descriptors', ''),

  'nothing was logged': ({ logged }) => [logged === '', logged.slice(0, 4000) || 'stderr is empty'],

  'the daemon ended by itself': ({ end: { lasted, byItself, status, seconds }, unfinished }) => [
    lasted && byItself && status === 0,
    !lasted
      ? `it ended early, with ${status}`
      : byItself
        ? `status ${status}, ${rounded(seconds)} s after it was told to stop working`
        : `killed after ${SECONDS_TO_END} s; unfinished work: ${unfinished.join(', ') || 'none'}`,
  ],

  [`timers were at most ${MOST_LATE_MS} ms late`]({ samples }) {
    const delays = samples.map(({ seconds, delay }) => ({ seconds, ...delay }))
    delays.sort((a, b) => b.late - a.late)
    // The three worst, and the three worst that a pause of the whole machine does not explain.
    const own = delays.filter(({ late, stolen }) => !(stolen > late / 2))
    const worst = [...new Set([...delays.slice(0, 3), ...own.slice(0, 3)])]
    const lineOf = ({ seconds, late, running, waiting, stolen }) =>
      `${rounded(late)} ms at ${seconds} s: the thread ran for ${rounded(running)} ms, ` +
      `and waited ${rounded(waiting)} ms for a processor` +
      (stolen ? `; the machine's host took ${stolen} ms in that second` : '')
    const { cpuSeconds, seconds } = samples.at(-1) ?? {}
    const load = `the daemon used ${Math.round((100 * cpuSeconds) / seconds)}% of a processor`
    return [worst[0]?.late <= MOST_LATE_MS, [...worst.map(lineOf), load].join('\n')]
  },
}

/** Gives `{ name, holds, figures }` for each criterion. */
export const judge = (run) =>
  Object.entries(CRITERIA).map(([name, criterion]) => {
    const [holds, figures] = criterion(run)
    return { name, holds, figures }
  })
