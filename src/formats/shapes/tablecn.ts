import type { ColumnConfig } from '../../columns/config.js'
import { excerpt, Problem } from '../../model/problem.js'
import type { ResolvedContext } from '../../values/context.js'
import { isBlank } from '../../values/fold.js'
import { plainName } from '../plain-name.js'
import { asDay, type ForeignCondition } from './condition.js'

const DAYS_IN = { day: 1, week: 7, month: 30 }

function relativeWindow(value: unknown, column: ColumnConfig): ForeignCondition | Problem {
  if (isBlank(value)) return { operator: 'is', values: [] }
  const [, amount, unit] = /^([+-]?\d+) (day|week|month)s?$/.exec(excerpt(value).trim()) ?? []
  if (!unit)
    return new Problem('notDuration', { column: column.displayName, value: excerpt(value) })
  const length = DAYS_IN[unit as keyof typeof DAYS_IN]
  const start = Number(amount) * length
  const [first, last] = [start, start + length - 1].map(
    (days) => `today${days < 0 ? '' : '+'}${days}d`,
  )
  return length === 1
    ? { operator: 'is', values: [first] }
    : { operator: 'between', values: [first, last] }
}

/** Where tablecn means something else by a name than other tools do. */
export function fromTablecn(
  { operator = '', values }: ForeignCondition,
  column: ColumnConfig,
  context: ResolvedContext,
): ForeignCondition | Problem {
  const name = plainName(operator)
  if (name === 'ilike') return { operator: 'contains', values }
  if (name === 'notilike') return { operator: 'not_contains', values }
  if (column.type === 'date' || column.type === 'dateTime') {
    if (name === 'isrelativetotoday') return relativeWindow(values[0], column)
    const days = values.map((value) =>
      asDay(/^-?\d+$/.test(excerpt(value)) ? new Date(Number(value)) : value, context),
    )
    return { operator: name === 'lt' || name === 'gt' ? `${name}e` : operator, values: days }
  }
  const filled = values.filter((value) => !isBlank(value))
  const isOneSided = name === 'isbetween' && column.type === 'number' && filled.length === 1
  return isOneSided ? { operator: 'equals', values: filled } : { operator, values }
}
