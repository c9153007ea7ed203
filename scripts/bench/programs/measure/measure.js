// For GJS; measure.cts describes the protocol.
/* global print, printerr */
import GLib from 'gi://GLib'
import System from 'system'

/** GJS has no CPU clock. These are utime and stime, in hundredths of a second. */
function cpuSeconds() {
  const [, stat] = GLib.file_get_contents('/proc/self/stat')
  const fields = new TextDecoder().decode(stat).split(') ')[1].split(' ')
  return (Number(fields[11]) + Number(fields[12])) / 100
}

async function report(works) {
  const [name, warmUp, count, ...args] = System.programArgs
  const operations = await works[name](...args)
  if (Number(warmUp) > 0) await operations(Number(warmUp))

  const cpuBefore = cpuSeconds()
  const start = GLib.get_monotonic_time()
  const sum = await operations(Number(count))
  const seconds = (GLib.get_monotonic_time() - start) / 1e6
  print(`${seconds} ${cpuSeconds() - cpuBefore} ${sum}`)
}

export function measure(works) {
  return report(works).catch((error) => {
    printerr(error, error.stack)
    System.exit(1)
  })
}
