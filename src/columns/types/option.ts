import { anyOf, type BuiltInPrimitive, type Plan, type PrimitiveOf } from '../../model/plan.js'
import { foldText, looksBlank } from '../../values/fold.js'
import { textTest } from '../../values/text-test.js'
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
  if (cell === undefined || cell === null) return undefined
  const option = optionFrom(cell, column)
  const value = option ? option.value : cell
  return looksBlank(value) ? undefined : (scalarText(value) ?? UNREADABLE)
}

export const isAmong: Operator['lower'] = (values, { on }) => ({
  kind: 'in',
  ...on,
  values: values as string[],
})

/** The test for having any of these options. */
export function hasAnyOption({ id, type }: ColumnConfig, values: string[]): BuiltInPrimitive {
  return type === 'multiOption'
    ? { kind: 'overlap', columnId: id, values, needed: 1 }
    : { kind: 'in', columnId: id, values }
}

/** Declared labels are settled here. Any other option is labelled by its cell. */
export function searchOptions(text: PrimitiveOf<'text'>, column: ColumnConfig): Plan {
  const { options = [] } = column
  const matches = textTest(text)
  const found = options.filter(({ label }) => matches(foldText(`${label}`)))
  const valuesOf = (list: readonly ColumnOption[]): string[] => list.map(({ value }) => `${value}`)
  const others: Plan = { ...text, subject: 'label', except: valuesOf(options) }
  return found.length > 0 ? anyOf([hasAnyOption(column, valuesOf(found)), others]) : others
}

export const optionType = {
  storage: 'dictionary',
  readCell: readOptionCell,
  search: searchOptions,
  operators: [
    ...withTwin(
      'is',
      'is not',
      'is',
      { arity: 'one', symbol: '=', byCount: 'is any of', relation: '=', kind, lower: isAmong },
      { byCount: 'is none of' },
    ),
    ...withTwin(
      'is any of',
      'is none of',
      'is_any_of',
      { arity: 'many', isAnyOf: true, byCount: 'is', relation: '=', kind, lower: isAmong },
      { byCount: 'is not' },
    ),
    ...emptyOperators,
  ],
} satisfies ColumnType
