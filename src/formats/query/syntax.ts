import type { FilterPath } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { excerpt, Problem, type Reason } from '../../model/problem.js'
import { checkLimit, type FilterLimits } from '../limits.js'

export type Span = [start: number, end: number]

/** A value, an id or a search word, as it was written. */
export interface Word {
  text: string
  quoted: boolean
  span: Span
}

/** `column:name(a,b)`, `column:>a`, `column:a,b`, or a search word with no column. */
export interface Term {
  kind: 'term'
  column?: Word
  call?: Word
  symbol?: string
  values: Word[]
  span: Span
}

export type Expression =
  | Term
  | { kind: 'and' | 'or'; members: Expression[] }
  | { kind: 'negate' | 'disable' | 'brackets'; body: Expression }

/** Ends the reading of a query. */
export class QuerySyntaxError extends Problem {
  readonly span: Span

  constructor(reason: Reason, span: Span, value = '') {
    super(reason, { position: span[0] + 1, value: excerpt(value) }, 'syntax')
    this.span = span
  }

  override at(path: FilterPath): FilterIssue {
    return { ...super.at(path), span: this.span }
  }
}

const SPACE = /[\s\u200b]*/y
const KEYWORD = /(AND|OR)(?![^\s()"])/y
const PREFIX = /[-~](?=[^\s)])/y
const BARE_ID = /[^\s():]*/y
const BARE_VALUE = /[^\s(),]*?(?=[\s(),]|$|\.\.["“„«])/y
const RANGE = /\.\./y
const STRAY = /[^\s\u200b()]+/y
const CALL = /[a-z_]\w*(?=\()/iy
const SYMBOL = /[<>]=?|=/y
// After `column:` and a space, these start the next term instead of being the value.
const NEXT_TERM = /(AND|OR)(?![^\s()"])|[-~]{0,2}[^\s\d():"“„<>=][^\s():]*:|[-~]{0,2}\(/y
const CLOSING_QUOTES: Record<string, string> = {
  '"': '"',
  '“': '”“"',
  '”': '”"',
  '„': '“”"',
  '«': '»',
}

/** Reads the grammar of query text. It knows nothing of columns. */
export function parseQuerySyntax(source: string, limits: FilterLimits): Expression | undefined {
  let at = 0
  let termCount = 0

  function peek(pattern: RegExp): string {
    pattern.lastIndex = at
    return pattern.exec(source)?.[0] ?? ''
  }

  function take(pattern: RegExp): string {
    const text = peek(pattern)
    at += text.length
    return text
  }

  function takeChar(char: string): boolean {
    if (source[at] !== char) return false
    at++
    return true
  }

  function word(bare: RegExp): Word {
    const start = at
    const closers = CLOSING_QUOTES[source[at] ?? '']
    if (!closers) return { text: take(bare), quoted: false, span: [start, at] }
    let text = ''
    for (at++; !closers.includes(source[at] ?? closers); at++) {
      if (source[at] === '\\') at++
      text += source[at] ?? ''
    }
    if (at >= source.length) throw new QuerySyntaxError('openQuote', [start, source.length])
    return { text, quoted: true, span: [start, ++at] }
  }

  /** A space may come before a value, as in `status: todo, done`. */
  function looseValue(): Word {
    const start = at
    if (take(SPACE) && (peek(NEXT_TERM) || at === source.length)) at = start
    return word(BARE_VALUE)
  }

  function list(value: () => Word): Word[] {
    const values = [value()]
    while (takeChar(',')) checkLimit(limits, 'values', values.push(value()))
    return values
  }

  function callArguments(): Word[] {
    const open = at++
    const values = list(() => {
      take(SPACE)
      const value = word(BARE_VALUE)
      take(SPACE)
      return value
    })
    if (takeChar(')')) return values
    if (at === source.length) throw new QuerySyntaxError('openBracket', [open, at])
    throw new QuerySyntaxError('unexpected', [at, at + 1], peek(BARE_VALUE) || source[at])
  }

  function term(): Term {
    checkLimit(limits, 'conditions', ++termCount)
    const start = at
    const first = word(BARE_ID)
    if (!takeChar(':')) return { kind: 'term', values: [first], span: first.span }
    const name = peek(CALL)
    if (name) {
      const call = word(CALL)
      return { kind: 'term', column: first, call, values: callArguments(), span: [start, at] }
    }
    const afterColon = at
    take(SPACE)
    const symbol = take(SYMBOL)
    if (!symbol) at = afterColon
    const values = list(looseValue)
    // A range with bare ends is one word, because only the column knows if `a..b` is a range.
    const range = !symbol && values.length === 1 && take(RANGE)
    if (range) values.push(word(BARE_VALUE))
    return { kind: 'term', column: first, symbol: range || symbol, values, span: [start, at] }
  }

  function unary(depth: number): Expression {
    const start = at
    const prefixes = new Set<string>()
    while (peek(PREFIX) && !prefixes.has(peek(PREFIX))) prefixes.add(take(PREFIX))
    let body: Expression
    if (takeChar('(')) {
      checkLimit(limits, 'depth', depth + 1)
      const inner = alternatives(depth + 1)
      if (!takeChar(')')) throw new QuerySyntaxError('openBracket', [start, at])
      body = { kind: 'brackets', body: inner ?? { kind: 'and', members: [] } }
    } else {
      body = term()
      const stray = peek(STRAY)
      if (stray) throw new QuerySyntaxError('unexpected', [at, at + stray.length], stray)
    }
    if (prefixes.has('-')) body = { kind: 'negate', body }
    return prefixes.has('~') ? { kind: 'disable', body } : body
  }

  /** Terms side by side or joined by AND, then those runs joined by OR. */
  function alternatives(depth: number): Expression | undefined {
    const runs: Expression[][] = [[]]
    let dangling: QuerySyntaxError | undefined
    for (take(SPACE); at < source.length && source[at] !== ')'; take(SPACE)) {
      const start = at
      const keyword = take(KEYWORD)
      const run = runs.at(-1)!
      const wasDangling = dangling
      dangling = keyword ? new QuerySyntaxError('danglingKeyword', [start, at], keyword) : undefined
      if (dangling && (wasDangling || run.length === 0)) throw dangling
      if (keyword === 'OR') runs.push([])
      else if (!keyword) run.push(unary(depth))
    }
    if (dangling) throw dangling
    if (runs[0]!.length === 0) return undefined
    const members = runs.map(
      (run): Expression => (run.length > 1 ? { kind: 'and', members: run } : run[0]!),
    )
    return members.length > 1 ? { kind: 'or', members } : members[0]
  }

  const query = alternatives(0)
  if (at < source.length) throw new QuerySyntaxError('unexpected', [at, at + 1], source[at])
  return query
}
