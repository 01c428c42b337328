import { anyOf, type Numeric, type Plan } from '../../model/plan.js'
import { isLongDecimal, readNumeric } from '../../values/number.js'
import { readLength } from '../../values/time-length.js'
import { readAmount } from '../../values/typed/amount.js'
import { comparison, numberBounds, storedNumber } from '../bounds.js'
import { type ColumnType, type Operator, UNREADABLE } from '../column-type.js'
import {
  betweenOperators,
  emptyOperators,
  operator,
  pointOperators,
  withTwin,
} from '../operator-pair.js'
import { numberValue as kind } from '../value-kinds.js'

export function readNumberCell(cell: unknown, locale: string | undefined): Numeric | undefined {
  if (!locale || typeof cell !== 'string') return readNumeric(cell)
  // A library's long decimal comes as text, with a point in every locale.
  return readAmount(cell, locale) ?? (isLongDecimal(cell) ? readNumeric(cell) : undefined)
}

const isAmong: Operator['lower'] = (values, { on }) => ({
  kind: 'in',
  ...on,
  values: values.map(storedNumber),
})

/** A number is found by a part of its plain digits, or by its whole value however that is written. */
const search: ColumnType['search'] = ({ columnId, mode, patterns: all }, { cells }) => {
  const patterns = all.filter((text) => (mode === 'like' ? /^[-\d.%_]+$/ : /^[-\d.]+$/).test(text))
  const values = (mode === 'contains' || mode === 'equals' ? all : [])
    .flatMap((text) => readNumberCell(text, cells?.locale) ?? [])
    .filter((value) => Number.isFinite(Number(value)))
  const plans: Plan[] = []
  if (patterns.length > 0) plans.push({ kind: 'text', columnId, mode, patterns, subject: 'digits' })
  if (values.length > 0) plans.push({ kind: 'in', columnId, values })
  return anyOf(plans)
}

export const numberType = {
  storage: 'doubles',
  readCell(cell, { cells, durationUnit }): unknown {
    const number = readNumberCell(cell, cells?.locale)
    if (number !== undefined) return number
    const isLength = durationUnit && typeof cell === 'string'
    return (isLength ? readLength(cell.trim(), durationUnit) : undefined) ?? UNREADABLE
  },
  search,
  operators: [
    ...pointOperators('equals', { kind, lower: isAmong }),
    operator('is less than', 'less_than', comparison('<', kind, storedNumber)),
    operator(
      'is less than or equal to',
      'less_than_or_equal',
      comparison('<=', kind, storedNumber),
    ),
    operator('is greater than', 'greater_than', comparison('>', kind, storedNumber)),
    operator(
      'is greater than or equal to',
      'greater_than_or_equal',
      comparison('>=', kind, storedNumber),
    ),
    ...betweenOperators({
      kind,
      lower: (values, { on }) => ({ kind: 'range', ...on, ...numberBounds(values) }),
    }),
    ...withTwin('is any of', 'is none of', 'is_any_of', {
      arity: 'many',
      isAnyOf: true,
      relation: '=',
      kind,
      lower: isAmong,
    }),
    ...emptyOperators,
  ],
} satisfies ColumnType
