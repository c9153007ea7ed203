function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let i = 1; i <= from.length; i++) {
    const row = [i]
    for (let j = 1; j <= to.length; j++) {
      const replace = (previous[j - 1] ?? 0) + (from[i - 1] === to[j - 1] ? 0 : 1)
      row[j] = Math.min(replace, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1)
    }
    previous = row
  }
  return previous[to.length] ?? 0
}

/** The end of an error message that suggests the nearest known name; empty if none is near. */
export function didYouMean(given: string, known: Iterable<string>): string {
  const typed = given.slice(0, 100).toLowerCase()
  let best = Math.max(3, Math.ceil(typed.length / 2))
  let nearest: string | undefined
  for (const name of known) {
    const distance = editDistance(typed, name.toLowerCase())
    if (distance < best) [best, nearest] = [distance, name]
  }
  return nearest === undefined ? '' : `; did you mean "${nearest}"?`
}
