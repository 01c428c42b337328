import { escapeLike, escapeRegExp } from './escape.js'

/** Applies `transform` to the literal text of a pattern, which cannot turn it into wildcards. */
export function mapLikeLiterals(pattern: string, transform: (text: string) => string): string {
  return pattern.replace(/(\\.|[^%_])+/gsu, (literal) =>
    escapeLike(transform(literal.replace(/\\(.)/gsu, '$1'))),
  )
}

/** The fixed-length runs between the `%` signs, as code points; `null` is `_`. */
export function runsOf(pattern: string): (string | null)[][] {
  const runs: (string | null)[][] = [[]]
  for (const [token, escaped] of pattern.matchAll(/\\(.)|%+|./gsu)) {
    if (token[0] === '%') runs.push([])
    else runs.at(-1)!.push(token === '_' ? null : (escaped ?? token))
  }
  return runs
}

/** Takes each run at its first fit, counted in code points. That is always enough, so nothing is tried twice. */
export function fitRuns(
  runs: (string | null)[][],
  text: string,
  onFit?: (start: number, end: number) => void,
): boolean {
  const chars = /[\ud800-\udbff]/.test(text) ? [...text] : text
  let position = 0
  return runs.every((run, index) => {
    // The last run must end the text, and the first must start it.
    const latest = chars.length - run.length
    let start = runs[index + 1] ? position : Math.max(position, latest)
    for (; start <= latest && (index > 0 || start === 0); start++) {
      position = start + run.length
      if (!run.every((char, i) => !char || char === chars[start + i])) continue
      onFit?.(start, position)
      return true
    }
    return false
  })
}

export function likeTest(pattern: string): (text: string) => boolean {
  const runs = runsOf(pattern)
  return (text) => fitRuns(runs, text)
}

// An engine refuses a regular expression that is too large.
const MAX_SEARCH_LENGTH = 2000

function isOneInnerRun(runs: (string | null)[][]): boolean {
  return runs.length === 3 && runs[0]!.length === 0 && runs[2]!.length === 0
}

/** Patterns that are all `%run%`, as one expression. It has no repetition, so it takes one quick pass. */
export function likeSearch(patterns: string[]): RegExp | undefined {
  if (patterns.length === 0 || patterns.join('').length > MAX_SEARCH_LENGTH) return undefined
  const all = patterns.map(runsOf)
  if (!all.every(isOneInnerRun)) return undefined
  const source = (char: string | null): string => (char === null ? '.' : escapeRegExp(char))
  return new RegExp(all.map(([, run]) => run!.map(source).join('')).join('|'), 'su')
}
