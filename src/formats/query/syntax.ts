import { checkLimit, type FilterLimits } from '../limits.js'
import { QuerySyntaxError, type Scanner, SPACE } from './scanner.js'

export type Expression =
  /** Gives a node of the state, or a `Problem` in its place. */
  | { kind: 'term'; toNode(isNegated: boolean): object }
  | { kind: 'and' | 'or'; members: Expression[] }
  | { kind: 'negate' | 'disable' | 'brackets'; body: Expression }

/** What differs between stored and typed query text. Each function takes what it finds from the scanner. */
export interface Grammar {
  keyword(): 'and' | 'or' | undefined
  prefixes(): { isNegated: boolean; isDisabled: boolean }
  /** `inBrackets` reads the query in the brackets at the scanner. */
  term(inBrackets: () => Expression): Expression
  /** Adds what words after a term or a bracket say of it. */
  suffixes?(body: Expression): Expression
}

const STRAY = /[^\s\u200b()]+/y

/** Throws if more text follows a term with no space between. */
export function refuseStray(scanner: Scanner): void {
  const stray = scanner.peek(STRAY)
  if (stray)
    throw new QuerySyntaxError('unexpected', [scanner.at, scanner.at + stray.length], stray)
}

/** Reads the structure of a query: its brackets, and the AND and OR between its terms. */
export function parseQuerySyntax(
  scanner: Scanner,
  grammar: Grammar,
  limits: FilterLimits,
  /** Shared with the queries inside braces. */
  seen: { terms: number },
): Expression | undefined {
  const { source } = scanner

  function brackets(start: number, depth: number): Expression {
    scanner.takeChar('(')
    checkLimit(limits, 'depth', depth + 1)
    const inner = alternatives(depth + 1)
    if (!scanner.takeChar(')')) throw new QuerySyntaxError('openBracket', [start, scanner.at])
    return inner ?? { kind: 'and', members: [] }
  }

  function unary(depth: number): Expression {
    const start = scanner.at
    const { isNegated, isDisabled } = grammar.prefixes()
    let body: Expression
    if (source[scanner.at] === '(') body = { kind: 'brackets', body: brackets(start, depth) }
    else {
      checkLimit(limits, 'conditions', ++seen.terms)
      body = grammar.term(() => brackets(scanner.at, depth))
    }
    if (isNegated) body = { kind: 'negate', body }
    body = grammar.suffixes?.(body) ?? body
    return isDisabled ? { kind: 'disable', body } : body
  }

  /** Terms side by side or joined by AND, then those runs joined by OR. */
  function alternatives(depth: number): Expression | undefined {
    const runs: Expression[][] = [[]]
    let dangling: QuerySyntaxError | undefined
    for (scanner.take(SPACE); !scanner.isAtEnd && source[scanner.at] !== ')'; scanner.take(SPACE)) {
      const start = scanner.at
      const keyword = grammar.keyword()
      const run = runs.at(-1)!
      const wasDangling = dangling
      dangling =
        keyword &&
        new QuerySyntaxError(
          'danglingKeyword',
          [start, scanner.at],
          source.slice(start, scanner.at),
        )
      if (dangling && (wasDangling || run.length === 0)) throw dangling
      if (keyword === 'or') runs.push([])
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
  if (!scanner.isAtEnd)
    throw new QuerySyntaxError('unexpected', [scanner.at, scanner.at + 1], source[scanner.at])
  return query
}
