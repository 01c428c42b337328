/** Another column as a condition's value. */
import { type ColumnValue, SEARCH_ID } from '../model/filters.js'
import type { Comparison } from '../model/plan.js'
import { excerpt, Problem } from '../model/problem.js'
import type { ResolvedContext } from '../values/context.js'
import { isBlank } from '../values/fold.js'
import { type Duration, durationText, readDuration } from '../values/relative-date.js'
import type { Operator } from './column-type.js'
import type { ColumnConfig } from './config.js'
import type { ReadScope } from './read-scope.js'
import { numberValue } from './value-kinds.js'

const COMPARED_AS = new Map<string, Comparison['of']>([
  ['number', 'number'],
  ['date', 'date'],
  ['dateTime', 'date'],
  ['text', 'text'],
  ['option', 'option'],
  ['boolean', 'boolean'],
  ['multiOption', 'list'],
])

export function comparedAs({ id, type }: ColumnConfig): Comparison['of'] | undefined {
  return id === SEARCH_ID ? undefined : COMPARED_AS.get(type)
}

export function canCompare(column: ColumnConfig, operator: Operator, other: ColumnConfig): boolean {
  const kind = comparedAs(column)
  const isAllowed = column.comparesWith?.includes(other.id) ?? true
  return (
    Boolean(operator.relation && kind) &&
    kind === comparedAs(other) &&
    column.durationUnit === other.durationUnit &&
    isAllowed
  )
}

/** Reads `3d`, `+3d` and `-3d`. */
export function readShift(text: string): Duration | Problem {
  const duration = readDuration(text.replace(/^[+-]/, ''))
  const isBack = text.startsWith('-') && !(duration instanceof Problem)
  return isBack ? { ...duration, amount: -duration.amount } : duration
}

/** As the state stores it. Nothing where it adds nothing. */
function readPlus(
  plus: unknown,
  column: ColumnConfig,
  context: ResolvedContext,
): ColumnValue['plus'] | Problem {
  if (isBlank(plus)) return undefined
  if (comparedAs(column) === 'number') {
    const number = numberValue.read(plus, context) as number | string | Problem
    return number === 0 ? undefined : number
  }
  if (comparedAs(column) !== 'date') return new Problem('unsupportedSetting', { value: 'plus' })
  const shift = readShift(excerpt(plus).trim())
  if (shift instanceof Problem) return shift
  return shift.amount === 0 ? undefined : durationText(shift)
}

export function readColumnValue(
  input: ColumnValue,
  column: ColumnConfig,
  operator: Operator,
  { columns, context }: ReadScope,
): ColumnValue | Problem {
  const { column: name, plus: givenPlus, ...rest } = input
  const [strayKey] = Object.keys(rest)
  if (strayKey !== undefined) return new Problem('unsupportedSetting', { value: excerpt(strayKey) })
  const other = columns.find(typeof name === 'string' ? name : excerpt(name))
  if (other instanceof Problem) return other
  if (!canCompare(column, operator, other))
    return new Problem('notComparable', { other: other.displayName, operator: operator.name })
  const plus = readPlus(givenPlus, column, context)
  if (plus instanceof Problem) return plus.with({ value: excerpt(givenPlus) })
  return plus === undefined ? { column: other.id } : { column: other.id, plus }
}
