/** Applies `transform` to the literal text of a pattern, which cannot turn it into wildcards. */
export function mapLikeLiterals(pattern: string, transform: (text: string) => string): string {
  let result = ''
  let literal = ''
  const flush = (wildcard: string): void => {
    result += transform(literal).replace(/[\\%_]/g, '\\$&') + wildcard
    literal = ''
  }
  for (const [token, escaped] of pattern.matchAll(/\\(.)|./gsu)) {
    if (token === '%' || token === '_') flush(token)
    else literal += escaped ?? token
  }
  flush('')
  return result
}

/** The fixed-length runs between the `%` signs, as code points; `null` is `_`. */
export function runsOf(pattern: string): (string | null)[][] {
  const runs: (string | null)[][] = [[]]
  for (const [token, escaped] of pattern.matchAll(/\\(.)|./gsu)) {
    if (token === '%') runs.push([])
    else runs.at(-1)!.push(token === '_' ? null : (escaped ?? token))
  }
  return runs
}

/** Takes each run at its first fit. That is always enough, so nothing is tried twice. */
export function likeTest(pattern: string): (text: string) => boolean {
  const [head = [], ...rest] = runsOf(pattern)
  const tail = rest.pop()
  const middle = rest.filter((run) => run.length > 0)
  return (text) => {
    const chars = /[\ud800-\udbff]/.test(text) ? [...text] : text
    const fits = (run: (string | null)[], start: number): boolean =>
      run.every((char, i) => char === null || char === chars[start + i])
    if (!tail) return chars.length === head.length && fits(head, 0)
    const end = chars.length - tail.length
    if (end < head.length || !fits(head, 0) || !fits(tail, end)) return false
    let position = head.length
    for (const run of middle) {
      while (position + run.length <= end && !fits(run, position)) position++
      position += run.length
      if (position > end) return false
    }
    return true
  }
}
