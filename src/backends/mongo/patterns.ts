import { lazily } from '../../model/memo.js'
import type { TextMode } from '../../model/plan.js'
import { fold } from '../../values/fold.js'
import { runsOf } from '../../values/like.js'
import { likePattern } from '../like-pattern.js'
import { unsupported } from '../prepare.js'
import { WHITESPACE } from '../stored-values.js'

// Characters stand for themselves, since PCRE and JavaScript escape them differently.
const SPACE = `[${WHITESPACE}]`
const MARKS = '[\u0300-\u036f]*'
const MAX_PATTERN_BYTES = 32_000

export const NOT_BLANK = `[^${WHITESPACE}]`

// Latin, Greek and Cyrillic letters, Latin ligatures, and full-width forms.
const FOLDED_BLOCKS = [
  [0xa0, 0x24f],
  [0x370, 0x4ff],
  [0x1e00, 0x1fff],
  [0xfb00, 0xfb06],
  [0xff01, 0xff5e],
] as const

/** For each folded text of one or two characters, the single characters that fold to it. */
const variants = /* @__PURE__ */ lazily(() => {
  const byFold = new Map<string, string>()
  for (const [first, last] of FOLDED_BLOCKS) {
    for (let code = first; code <= last; code++) {
      const char = String.fromCharCode(code)
      if (fold(char) !== char) byFold.set(fold(char), (byFold.get(fold(char)) ?? '') + char)
    }
  }
  return byFold
})

const escaped = (char: string): string => char.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&')

/** MongoDB cannot fold a field, so each letter of the pattern is widened to all that fold to it. */
function widened(run: (string | null)[]): string {
  const one = (char: string | null): string => {
    const others = char && variants().get(char)
    return (
      (char === null
        ? '.'
        : others
          ? `[${char.replace(/[\\\]^[-]/, '\\$&')}${others}]`
          : escaped(char)) + MARKS
    )
  }
  let source = ''
  for (let i = 0; i < run.length; i++) {
    const ligatures = run[i] && run[i + 1] && variants().get(`${run[i]}${run[i + 1]}`)
    source += ligatures ? `(?:${one(run[i]!)}${one(run[++i]!)}|[${ligatures}])` : one(run[i]!)
  }
  return source
}

/** A regular expression for a cell as it is stored: untrimmed, and unfolded if `needsFolding`. */
export function textRegex(
  mode: TextMode,
  pattern: string,
  needsFolding: boolean,
): { $regex: string; $options: string } {
  const runs = runsOf(likePattern(mode, pattern)).map(
    needsFolding
      ? widened
      : (run) => run.map((char) => (char === null ? '.' : escaped(char))).join(''),
  )
  const [head = '', ...middle] = runs
  const tail = middle.pop()
  // A lookahead that is then consumed cannot be backtracked into, so each run is tried once.
  const search = middle
    .filter(Boolean)
    .map((run, index) => `(?=(?<r${index}>.*?${run}))\\k<r${index}>`)
    .join('')
  const body = tail === undefined ? head : `${head}${search}.*${tail}`
  const isPlainSearch = mode === 'contains' && pattern !== '' && pattern === pattern.trim()
  const $regex = isPlainSearch
    ? middle[0]!
    : `^${SPACE}*(?=${NOT_BLANK})${body}(?<!${SPACE})${SPACE}*$`
  if (new TextEncoder().encode($regex).length > MAX_PATTERN_BYTES) throw unsupported('MongoDB')
  return { $regex, $options: needsFolding ? 'isu' : 'su' }
}
