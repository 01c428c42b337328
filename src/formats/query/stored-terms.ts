import { checkLimit, type FilterLimits } from '../limits.js'
import { takeRef } from './column-values.js'
import { QuerySyntaxError, type Scanner, SPACE, type Span, type Word } from './scanner.js'

/** `column:name(a,b)`, `column:>a`, `column:a,b`, or a search word with no column. */
export interface Term {
  column?: Word
  call?: Word
  symbol?: string
  values: Word[]
  span: Span
}

const BARE_ID = /[^\s():]*/y
const BARE_VALUE = /[^\s(),]*?(?=[\s(),]|$|\.\.["“„«])/y
const NOTHING = /(?:)/y
const RANGE = /\.\./y
export const CALL = /[a-z_]\w*(?=\()/iy
const SYMBOL = /[<>]=?|=/y
// After `column:` and a space, these start the next term instead of being the value.
const NEXT_TERM = /(AND|OR)(?![^\s()"])|[-~]{0,2}[^\s\d():"“„<>=][^\s():]*:|[-~]{0,2}\(/y

function list(scanner: Scanner, limits: FilterLimits, value: () => Word): Word[] {
  const values = [value()]
  while (scanner.takeChar(',')) checkLimit(limits, 'values', values.push(value()))
  return values
}

/** A space may come before a value, as in `status: todo, done`. */
function looseValue(scanner: Scanner): Word {
  const start = scanner.at
  if (scanner.take(SPACE) && (scanner.peek(NEXT_TERM) || scanner.isAtEnd)) scanner.at = start
  return scanner.word(BARE_VALUE)
}

/** Reads `(a,b)`. */
export function callArguments(scanner: Scanner, limits: FilterLimits): Word[] {
  const open = scanner.at++
  const values = list(scanner, limits, () => {
    scanner.take(SPACE)
    const ref = takeRef(scanner)
    const value = { ...scanner.word(ref ? NOTHING : BARE_VALUE), ref }
    scanner.take(SPACE)
    return value
  })
  if (scanner.takeChar(')')) return values
  const { at, source } = scanner
  if (scanner.isAtEnd) throw new QuerySyntaxError('openBracket', [open, at])
  throw new QuerySyntaxError('unexpected', [at, at + 1], scanner.peek(BARE_VALUE) || source[at])
}

/** Reads a search word, or the id that a term starts with. */
export function firstWord(scanner: Scanner): Word {
  return scanner.word(BARE_ID)
}

/** Reads the rest of a term of a stored query, after its id and colon. It knows nothing of columns. */
export function storedTerm(scanner: Scanner, limits: FilterLimits, first: Word): Term {
  const [start] = first.span
  if (scanner.peek(CALL)) {
    const call = scanner.word(CALL)
    return {
      column: first,
      call,
      values: callArguments(scanner, limits),
      span: [start, scanner.at],
    }
  }
  const afterColon = scanner.at
  scanner.take(SPACE)
  const symbol = scanner.take(SYMBOL)
  if (!symbol) scanner.at = afterColon
  const values = list(scanner, limits, () => looseValue(scanner))
  // A range with bare ends is one word, because only the column knows if `a..b` is a range.
  const range = !symbol && values.length === 1 && scanner.take(RANGE)
  if (range) values.push(scanner.word(BARE_VALUE))
  return { column: first, symbol: range || symbol, values, span: [start, scanner.at] }
}
