import { type Clause, clauseOf, type Test } from './clause.js'
import { clauseTest, frozenClock } from './compile.js'
import type { Expression, ExpressionOf, ExpressionOptions, Shaped } from './types.js'
import { valuesAt } from './values.js'

/** One part of an expression, and how the rows fared. `String()` prints it with its parts. */
export interface Explanation {
  /** `and`, `or`, `not`, or a condition such as `price $gte 100`. */
  label: string
  /** How many of the rows pass this part by itself. */
  matches: number
  total: number
  /** Whether all of them do. */
  passed: boolean
  /** For one row and a condition, what the path led to. */
  values?: unknown[]
  children: Explanation[]
}

const MAX_SHOWN_DEPTH = 2

function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return value.name || 'function'
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date'
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value)
  if (depth >= MAX_SHOWN_DEPTH) return '…'
  if (Array.isArray(value) || value instanceof Set)
    return `[${[...value].map((item) => show(item, depth + 1)).join(', ')}]`
  const entries = value instanceof Map ? [...value] : Object.entries(value)
  return `{ ${entries.map(([key, entry]) => `${String(key)}: ${show(entry, depth + 1)}`).join(', ')} }`
}

function labelOf({ path, operator, operand, caseSensitive }: Test): string {
  const label = `${path.join('.')} ${operator} ${show(operand)}`.trim()
  if (caseSensitive === undefined) return label
  return `${label} ${caseSensitive ? 'with exact case' : 'in any case'}`
}

function lines(
  { label, matches, total, passed, values, children }: Explanation,
  isSingle: boolean,
): string[] {
  const seen = values ? ` (saw ${values.map((value) => show(value)).join(', ') || 'nothing'})` : ''
  const own = isSingle
    ? `${passed ? '✓' : '✗'} ${label}${seen}`
    : `${label}: ${matches} of ${total}`
  return [own, ...children.flatMap((child) => lines(child, isSingle)).map((line) => `  ${line}`)]
}

/** For one row, what passed and failed, with the values seen. For an array, the matches of each part. */
export function explain<TRow>(
  rows: readonly TRow[],
  expression: NoInfer<Expression<TRow>>,
  options?: ExpressionOptions,
): Explanation
export function explain<TRow>(
  row: TRow,
  expression: NoInfer<Expression<TRow>>,
  options?: ExpressionOptions,
): Explanation
/** Inside a generic function, the paths are those of the row's constraint. */
export function explain<TRow, TShape>(
  rows: readonly TRow[] & readonly Shaped<TShape>[],
  expression: NoInfer<ExpressionOf<TRow, boolean, TShape>>,
  options?: ExpressionOptions,
): Explanation
export function explain<TRow, TShape>(
  row: TRow & Shaped<TShape>,
  expression: NoInfer<ExpressionOf<TRow, boolean, TShape>>,
  options?: ExpressionOptions,
): Explanation
export function explain(
  subject: unknown,
  expression: unknown,
  options?: ExpressionOptions,
): Explanation {
  const isSingle = !Array.isArray(subject)
  const rows: unknown[] = isSingle ? [subject] : subject
  const frozen = frozenClock(options)

  function explanationOf(clause: Clause): Explanation {
    const matches = rows.filter(clauseTest(clause, frozen)).length
    const isTest = clause.kind === 'test'
    const explanation: Explanation = {
      label: isTest ? labelOf(clause) : clause.kind,
      matches,
      total: rows.length,
      passed: matches === rows.length,
      ...(isTest && isSingle && { values: valuesAt(clause.path, subject) }),
      children: isTest ? [] : clause.clauses.map(explanationOf),
    }
    return Object.defineProperty(explanation, 'toString', {
      value: () => lines(explanation, isSingle).join('\n'),
    })
  }

  return explanationOf(clauseOf(expression) ?? { kind: 'and', clauses: [] })
}
