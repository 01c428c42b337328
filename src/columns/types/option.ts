import { isBlank } from '../../values/fold.js'
import { type ColumnType, type Operator, UNREADABLE } from '../column-type.js'
import type { ColumnConfig, ColumnOption } from '../config.js'
import { emptyOperators, withTwin } from '../operator-pair.js'
import { optionValue as kind, scalarText } from '../value-kinds.js'

/** The option that a cell stands for, where it is more than its own text. */
export function optionFrom(
  source: NonNullable<unknown>,
  column: ColumnConfig,
): ColumnOption | undefined {
  if (column.transformOptionFn) return column.transformOptionFn(source)
  return typeof source === 'object' && 'value' in source ? (source as ColumnOption) : undefined
}

export function readOptionCell(
  cell: unknown,
  column: ColumnConfig,
): string | undefined | typeof UNREADABLE {
  if (isBlank(cell) || Number.isNaN(cell)) return undefined
  const option = optionFrom(cell as NonNullable<unknown>, column)
  const value = option ? option.value : cell
  if (isBlank(value)) return undefined
  return typeof value === 'string' ? value : (scalarText(value) ?? UNREADABLE)
}

const lower: Operator['lower'] = (values, { on }) => ({
  kind: 'in',
  ...on,
  values: values as string[],
})

export const optionType = {
  storage: 'dictionary',
  readCell: readOptionCell,
  operators: [
    ...withTwin(
      { name: 'is', json: 'is', symbol: '=', arity: 'one', byCount: 'is any of', kind, lower },
      { name: 'is not', json: 'is_not', byCount: 'is none of' },
    ),
    ...withTwin(
      { name: 'is any of', json: 'is_any_of', arity: 'many', byCount: 'is', kind, lower },
      { name: 'is none of', json: 'is_not_any_of', byCount: 'is not' },
    ),
    ...emptyOperators,
  ],
} satisfies ColumnType
